"""The methods for three dimensions."""

from solver.messages import Wording

BEAM_SEARCH = Wording(
    "containers.beam_search",
    "Places blocks of boxes in maximal spaces, and keeps the loads whose greedy completions are best.",
)
FLOOR_LOADING = Wording(
    "containers.floor_loading", "Anneals the order in which boxes that cannot be stacked are pushed into a truck."
)
MERGING = Wording("containers.merging", "Moves the cargo of a few containers into a single cheaper one.")
TIDYING = Wording(
    "containers.tidying", "Loads each container again: lower, more central, and with heavy boxes under light ones."
)
IN_RUNS = Wording(
    "containers.in_runs", "Fills the containers in the order listed, and repeats a load where a new one has a cost."
)
CARTON_CHOICE = Wording("containers.carton_choice", "Tries the containers for a small order from the cheapest up.")
BOUNDS = Wording("containers.bounds", "Bounds from volume, weight, floor area and dual feasible functions.")

STACKS = Wording("containers.stacks", "its boxes can stand on one another, and it loads only the floor")
NOT_LENGTHWISE = Wording("containers.not_lengthwise", "its open side is not the length")
TOO_MANY_BOXES = Wording("containers.too_many_boxes", "it has more than {most} boxes")
