"""Slides a finished load."""

from solver.algorithms.containers.balance import Scales, scales_for, slide_for
from solver.algorithms.containers.boxes import X, Y
from solver.algorithms.containers.cargo import stops_of
from solver.runtime import Ints, IntTable
from solver.search.job import Fill, Job, Spot
from solver.search.load_preference import belongs_in_front, leaning


def slid(job: Job, fill: Fill, scales: Scales) -> Fill | None:
    """The load where it keeps the rules on balance and axles, or None if no such place was found."""
    stops = stops_of(job)
    boxes = IntTable.of([low + high for low, high in (spot.box for spot in fill.spots)])
    weights = Ints.of([job.parts[spot.part].weight for spot in fill.spots])
    if not slide_for(scales, boxes, weights, Ints.of([stops[spot.part] for spot in fill.spots])):
        return None
    along, across = scales.slide[X], scales.slide[Y]
    return fill._replace(spots=[Spot(part, (x + along, y + across, z), shape) for part, (x, y, z), shape in fill.spots])


def centred(job: Job, fill: Fill) -> Fill | None:
    """As near to the middle as the rules let it, but to the front wall of a vehicle.

    A parcel's contents stay where they are. So does a load that has its pieces drawn, unless it leans.
    """
    if job.support == 0 or (fill.decomposition and not leaning(job, fill)):
        return fill
    axes = [Y] if belongs_in_front(job, fill) else [X, Y]
    return slid(job, fill._replace(decomposition=()), scales_for(job, job.bins[fill.bin], centred=axes))
