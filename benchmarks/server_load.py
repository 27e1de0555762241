"""Puts a real server on loopback under load, and prints what it measured as a Markdown table."""

import argparse
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

POLL_SECONDS = 0.1

Row = tuple[str, str]


class Client(HTTPConnection):
    """The standard library's client, since a heavier one would take the cores that are being measured."""

    def ask(self, method: str, path: str, body: object = None) -> Any:
        return json.loads(self.fetch(method, path, body))

    def fetch(self, method: str, path: str, body: object = None) -> bytes:
        self.request(method, path, None if body is None else json.dumps(body).encode())
        answer = self.getresponse()
        if answer.status >= 300:
            raise RuntimeError(f"{method} {path}: {answer.status} {answer.read().decode()}")
        return answer.read()

    def submit(self, job: object) -> str:
        return f"/api/jobs/{self.ask('POST', '/api/jobs', job)['id']}"

    def finished(self, path: str) -> Any:
        while (status := self.ask("GET", f"{path}?wait=60"))["state"] in ("queued", "running"):
            pass
        return status


def small_job(seed: int) -> dict[str, Any]:
    """A few lengths from bars, which the first packing proves best."""
    items = [{"size": [length], "quantity": 2} for length in random.Random(seed).sample(range(2001, 3000), 5)]
    return {"problem": {"goal": "least_stock", "stock": [{"size": [6000]}], "items": items}}


def heavy_job(**options: float) -> dict[str, Any]:
    """A cut list that no method proves best, so that it uses all of its budget."""
    chance = random.Random(0)
    items = [{"size": [chance.randint(600, 1800), chance.randint(400, 1300)]} for _ in range(300)]
    problem = {"goal": "least_stock", "stock": [{"size": [2800, 2070]}], "items": items, "rules": {"guillotine": True}}
    return {"problem": problem, "time_limit": 600} | options


@contextmanager
def server_with(workers: int, flags: list[str]) -> Iterator[str]:
    """The address of a server whose workers have warmed up."""
    with tempfile.TemporaryDirectory() as folder, (Path(folder) / "log").open("w") as log:
        command = [sys.executable, "-m", "webapp.cli", "serve", "--port", "0", "--no-browser", "--data-dir", folder]
        with subprocess.Popen([*command, "--workers", str(workers), *flags], stderr=log) as server:
            try:
                while (text := Path(log.name).read_text()).count("is ready") < workers + 2:  # express worker, server
                    if server.poll() is not None:
                        raise RuntimeError(text)
                    time.sleep(POLL_SECONDS)
                yield urlsplit(next(json.loads(line)["url"] for line in text.splitlines() if '"url"' in line)).netloc
            finally:
                server.terminate()


def spread_of(seconds: list[float]) -> str:
    median, tail = statistics.median(seconds), statistics.quantiles(seconds, n=20)[-1]
    return f"{1000 * median:.1f} ms at the median, {1000 * tail:.1f} ms at the 95th percentile"


def idle_overhead(address: str, jobs: int) -> Row:
    overheads = []
    with closing(Client(address)) as client:
        for seed in range(jobs):
            start = time.perf_counter()
            layout = client.finished(client.submit(small_job(seed)))["layout"]
            overheads.append(time.perf_counter() - start - layout["seconds"])
    return "Overhead of a job on an idle server: from sending to the answer, less the solve", spread_of(overheads)


def crowd(address: str, clients: int, jobs: int) -> Row:
    def send(first: int) -> int:
        with closing(Client(address)) as client:
            statuses = map(client.finished, [client.submit(small_job(seed)) for seed in range(first, jobs, clients)])
            return sum(status["state"] == "done" and not status["layout"]["unplaced"] for status in statuses)

    start = time.perf_counter()
    with ThreadPoolExecutor(clients) as threads:
        solved = sum(threads.map(send, range(clients)))
    rate = jobs / (time.perf_counter() - start)
    return f"{clients} clients send {jobs:,} small jobs at once", f"{jobs - solved} lost, {rate:.0f} jobs a second"


def while_busy(address: str, workers: int, clients: int, seconds: float) -> Iterator[Row]:
    def poll(rank: int) -> list[float]:
        waits, chance, end = [], random.Random(rank), time.monotonic() + seconds
        with closing(Client(address)) as client:
            while time.monotonic() < end:
                time.sleep(chance.uniform(0, 2 * POLL_SECONDS))
                start = time.perf_counter()
                status = client.fetch("GET", paths[rank % workers])  # parsing 500 layouts a second would fill a core
                waits.append(time.perf_counter() - start)
                if b'"state": "running"' not in status[:200]:
                    raise RuntimeError(f"A job that should keep a worker busy has stopped: {status[:200]!r}")
        return waits

    with closing(Client(address)) as client, ThreadPoolExecutor(clients) as threads:
        paths = [client.submit(heavy_job(seed=seed)) for seed in range(workers)]
        while not all(client.ask("GET", path)["layout"] for path in paths):
            time.sleep(POLL_SECONDS)
        waits = [wait for own in threads.map(poll, range(clients)) for wait in own]
        yield f"Status with its layout, every worker busy, {clients} clients asking 10 times a second", spread_of(waits)
        yield "Overhead of a small job while long jobs hold every worker", idle_overhead(address, 20)[1]
        for path in paths:
            client.ask("DELETE", path)


def throughput(address: str, jobs: int, effort: int) -> float:
    """Jobs a second. Their work is fixed: under a time limit, two workers would always look twice as fast."""
    with closing(Client(address)) as client:
        start = time.perf_counter()
        for path in [client.submit(heavy_job(effort=effort, seed=seed)) for seed in range(jobs)]:
            if (status := client.finished(path))["state"] != "done":
                raise RuntimeError(status["error"])
        return jobs / (time.perf_counter() - start)


def measure(arguments: argparse.Namespace, flags: list[str]) -> Iterator[Row]:
    with server_with(2, flags) as address:
        yield idle_overhead(address, arguments.jobs // 5)
        yield crowd(address, arguments.clients, arguments.jobs)
        yield from while_busy(address, 2, arguments.clients, arguments.seconds)
        two = throughput(address, arguments.heavy_jobs, arguments.effort)
    with server_with(1, flags) as address:
        one = throughput(address, arguments.heavy_jobs, arguments.effort)
    yield (
        f"Two workers against one, on {arguments.heavy_jobs} jobs of fixed work",
        f"{two / one:.2f} times the throughput",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Any other flag goes to the server.")
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--jobs", type=int, default=1000)
    parser.add_argument("--seconds", type=float, default=10, help="how long to ask for statuses")
    parser.add_argument("--heavy-jobs", type=int, default=20)
    parser.add_argument("--effort", type=int, default=1000, help="of each heavy job")
    print("| Measure | Result |\n|---|---|")
    for name, result in measure(*parser.parse_known_args()):
        print(f"| {name} | {result} |", flush=True)


if __name__ == "__main__":
    main()
