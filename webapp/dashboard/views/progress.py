"""The Bokeh plot of how each method's result improved over time."""

from collections.abc import Sequence

from bokeh import models
from bokeh.models.annotations.geometry import Span
from bokeh.plotting import figure

from solver.reports import PALETTE
from webapp.dashboard.method_notes import note_on
from webapp.dashboard.runs import Run
from webapp.dashboard.views.plot import FONT, SOFT_INK, fill_source, new_source
from webapp.messages import lessons as say

DASHES = ("solid", "dashed", "dotted", "dotdash")
OBJECTIVES = {"least_stock": say.STOCK_AXIS, "least_length": say.LENGTH_AXIS, "most_value": say.VALUE_AXIS}
SHORTEST_SECONDS = 0.001


def colour_of_trial(rank: int) -> str:
    return PALETTE[rank % len(PALETTE)]


class ProgressPlot:
    def __init__(self) -> None:
        self._curves = new_source(("xs", "ys", "colour", "dash"))
        self._points = new_source(("x", "y", "colour", "method"))
        self._bound = Span(dimension="width", line_dash="dashed", line_color=SOFT_INK)
        self._heights = models.Range1d()
        self.figure = plot = figure(
            height=250,
            sizing_mode="stretch_width",
            tools="",
            toolbar_location=None,
            x_axis_type="log",
            x_axis_label=say.SECONDS_AXIS(),
            y_range=self._heights,
            outline_line_color=None,
        )
        plot.add_layout(self._bound)
        plot.multi_line("xs", "ys", source=self._curves, line_color="colour", line_dash="dash", line_width=3)
        dots = plot.scatter("x", "y", source=self._points, fill_color="colour", line_color=SOFT_INK, size=9)
        reached = say.REACHED_AFTER(objective="@y{0,0.[00]}", seconds="@x{0.000}")
        plot.add_tools(models.HoverTool(renderers=[dots], tooltips=f"<b>@method</b><br>{reached}"))
        for axis in plot.axis:
            axis.update(axis_label_text_font=FONT, axis_label_text_font_style="normal", minor_tick_line_color=None)
        plot.xaxis.formatter = models.NumeralTickFormatter(format="0.[000]")
        plot.yaxis.formatter = models.NumeralTickFormatter(format="0,0.[00]")

    def draw(self, runs: Sequence[Run]) -> None:
        """At least one of the runs has a layout."""
        curves, points = [], []
        for rank, run in enumerate(runs):
            times = [max(seconds, SHORTEST_SECONDS) for seconds, _ in run.history]
            heights = [objective for _, objective in run.history]
            colour, title = colour_of_trial(rank), note_on(str(run.order.method)).title
            curves.append((_doubled(times)[1:], _doubled(heights)[:-1], colour, DASHES[rank % len(DASHES)]))
            points += [(time, height, colour, title) for time, height in zip(times, heights, strict=True)]
        fill_source(self._curves, curves)
        fill_source(self._points, points)
        goal = runs[0].order.problem.goal
        bound = (min if goal == "most_value" else max)(run.best.layout.bound for run in runs if run.best)
        heights = [bound, *(point[1] for point in points)]
        padding = (max(heights) - min(heights)) / 8 or bound / 20 or 1
        self._bound.location = bound
        self._heights.update(start=min(heights) - padding, end=max(heights) + padding)
        self.figure.yaxis.axis_label = OBJECTIVES[goal]()


def _doubled(numbers: list[float]) -> list[float]:
    """For the corners of a staircase."""
    return [number for number in numbers for _ in range(2)]
