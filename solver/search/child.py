"""The process that `apart` starts: it reads one task, and writes steps until that is done or its input closes."""

import os
import pickle
import threading

from solver.runtime import children
from solver.search.method import Step


def main() -> None:
    source, output = children.take_pipes()

    def tell(step: Step) -> None:
        pickle.dump(step, output)
        output.flush()

    def end_with_the_parent() -> None:
        os.read(source.fileno(), 1)
        os._exit(0)

    task = pickle.load(source)
    threading.Thread(target=end_with_the_parent, daemon=True).start()
    task(tell)
    os._exit(0)  # on Windows, closing a pipe would wait for the thread that reads it


if __name__ == "__main__":
    main()
