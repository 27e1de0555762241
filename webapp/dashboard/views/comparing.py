"""The Compare tab: several methods on the editor's job, one after another, each with the whole time limit."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import Any

import panel as pn

from webapp.dashboard.components import Markup, button, column, on_value, styled
from webapp.dashboard.markup import alert, render
from webapp.dashboard.method_notes import NOTE_STYLES, note_on
from webapp.dashboard.results import Result, duration
from webapp.dashboard.runs import Run
from webapp.dashboard.views.progress import ProgressPlot, colour_of_trial
from webapp.dashboard.views.sketches import sketch_of
from webapp.jobs.order import Order
from webapp.messages import lessons as say

FIRST_CHOSEN = 4


class Comparison:
    def __init__(
        self,
        start: Callable[[Order, Callable[[Run], None]], None],
        adopt: Callable[[Result], None],
        busy: Callable[[bool], None],
        opened: Callable[[], None],
    ) -> None:
        self._start, self._adopt, self._busy = start, adopt, busy
        self.opened = opened
        self._offered: Order | None = None
        self._waiting: list[str] = []
        self._runs: dict[str, Run | None] = {}
        self._methods = styled(pn.widgets.CheckBoxGroup, css_classes=["methods"], sizing_mode="stretch_width")
        self._button = button(say.RUN_TICKED(), self._begin, color="primary")
        self._advice = Markup()
        self._trials = Markup({"use": self._use})
        self._notes = Markup(stylesheets=NOTE_STYLES, visible=False)
        self._plot = column(visible=False)
        self.panel = column(self._advice, self._methods, self._button, self._trials, self._plot, self._notes, gap=12)
        on_value(self._methods, self._describe)

    def offer(self, order: Order | None, methods: list[str]) -> None:
        """The job in the editor, if it is sound, and the methods that suit it, once the tab has been opened."""
        self._offered = order if methods else None
        self._button.disabled = self._offered is None or self._running
        advice = say.METHODS_SUIT() if order else say.CORRECT_FIRST()
        self._advice.put(alert(advice, tone="plain"))
        if order and methods != self._methods.values:
            titles = {note_on(method).title: method for method in methods}
            self._methods.param.update(options=titles, value=methods[:FIRST_CHOSEN])
        self._describe()

    def clear(self) -> None:
        self._waiting, self._runs = [], {}
        self._show()

    def _describe(self) -> None:
        notes = [note_on(name, self._offered.problem) for name in self._ticked] if self._offered else []
        self._notes.put(render("method_notes", notes=notes, heading=say.ABOUT_TICKED()) if notes else "")

    def _begin(self) -> None:
        if self._offered and self._methods.value:
            self._waiting = self._ticked
            self._runs = dict.fromkeys(self._waiting)
            self._start_next(self._offered)

    def _start_next(self, order: Order) -> None:
        self._start(replace(order, method=self._waiting.pop(0)), self._follow)

    def _follow(self, run: Run) -> None:
        self._runs[str(run.order.method)] = run
        if run.stopped:
            self._waiting = []
        self._busy(self._running)
        self._show()
        if run.finished and self._waiting:
            self._start_next(run.order)

    def _use(self, method: str) -> None:
        if (run := self._runs.get(method)) and run.best:
            self._adopt(run.best)

    @property
    def _ticked(self) -> list[str]:
        return [name for name in self._methods.values if name in self._methods.value]

    @property
    def _running(self) -> bool:
        return bool(self._waiting) or any(run and not run.finished for run in self._runs.values())

    def _show(self) -> None:
        self._button.disabled = self._offered is None or self._running
        results = {method: run.best for method, run in self._runs.items() if run and run.best}
        best = min(map(_shortfall, results.values()), default=None)
        trials = [
            self._trial(rank, method) | {"best": method in results and _shortfall(results[method]) == best}
            for rank, method in enumerate(self._runs)
        ]
        self._trials.put(render("trials", trials=trials, say=say) if trials else "")
        self._plot.visible = bool(results)
        if results:
            self._progress.draw([run for run in self._runs.values() if run])

    def _trial(self, rank: int, method: str) -> dict[str, Any]:
        run = self._runs[method]
        trial = {
            "method": method,
            "colour": colour_of_trial(rank),
            "note": note_on(method, run.order.problem if run else None),
        }
        if run is None:
            return trial | {"outcome": say.WAITING() if self._waiting else say.NOT_RUN()}
        if not run.best:
            return trial | {"outcome": run.error or (say.NO_LAYOUT() if run.finished else say.RUNNING())}
        layout = run.best.layout
        took = say.SECONDS_IN_BROWSER if run.place == "browser" else say.SECONDS_ON_SERVER
        seconds = took(duration=duration(layout.seconds)) if run.finished else say.RUNNING()
        return trial | {"outcome": run.best.summary.headline, "seconds": seconds, "sketch": sketch_of(layout, 0)}

    @cached_property
    def _progress(self) -> ProgressPlot:
        plot = ProgressPlot()
        self._plot.objects = [plot.figure]
        return plot


def _shortfall(result: Result) -> tuple[int, float]:
    """The least is the best."""
    if result.layout.problem.goal == "most_value":
        return 0, -result.layout.objective
    return result.summary.left_over, result.layout.objective
