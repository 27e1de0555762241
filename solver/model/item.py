"""The keys of an item."""

from __future__ import annotations

from dataclasses import MISSING, dataclass
from typing import Generic

from solver.messages import documents as say
from solver.model.keys import Amount, key
from solver.model.kinds import FLAG, LENGTH, NAME, TEXT, WEIGHT, list_of, number, optional, whole
from solver.model.stock import SIZE, Size


@dataclass(frozen=True, slots=True, kw_only=True)
class ItemTerms(Generic[Amount]):
    """The keys that a job's part has too, in its own units."""

    material: str | None = key(
        optional(TEXT), None, "tightens", "Material",
        "It goes only into stock of this material, or of none.",
        blank="any", example="oak",
    )  # fmt: skip
    weight: Amount = key(WEIGHT, 0, "translated", "Weight", "The weight of one piece.")
    max_load: Amount | None = key(
        optional(WEIGHT), None, "tightens", "Load on top",
        "The weight that it can bear, or 0 for nothing on top. A box passes weight down by its area of contact.",
        blank="no limit", example=5, dimensions=(3,),
    )  # fmt: skip
    drop: int | None = key(
        optional(whole(1)), None, "tightens", "Stop",
        "The stop at which it leaves, 1 first. Nothing for a later stop lies above it, or between it and the door.",
        blank="none", example=2, dimensions=(3,), along_x=True,
    )  # fmt: skip
    floor_only: bool = key(
        FLAG, False, "tightens", "On the floor",
        "It stands on the floor, and never on another box.",
        example=True, dimensions=(3,),
    )  # fmt: skip
    max_above: int | None = key(
        optional(whole()), None, "tightens", "Boxes on top",
        "The most boxes in any pile that rests on it.",
        blank="no limit", example=1, dimensions=(3,),
    )  # fmt: skip
    stack_class: int | None = key(
        optional(whole()), None, "tightens", "Stacking class",
        "It rests only on boxes of its own class or a higher one, or of none.",
        blank="none", example=2, dimensions=(3,),
    )  # fmt: skip
    max_per_stock: int | None = key(
        optional(whole(1)), None, "tightens", "Most together",
        "The most pieces of it in one piece of stock, such as two batteries to a parcel.",
        blank="no limit", example=1, merges=False,
    )  # fmt: skip
    group: str | None = key(
        optional(NAME), None, "tightens", "Group",
        "Items that share this name go into one piece of stock, all of them or none.",
        blank="none", example="kit",
    )  # fmt: skip
    sequence: str | None = key(
        optional(NAME), None, "tightens", "Sequence",
        "Items that share this name leave the saw in the order in which they are listed.",
        blank="none", example="stack", dimensions=(1, 2), merges=False,
    )  # fmt: skip


@dataclass(frozen=True, slots=True, kw_only=True)
class Item(ItemTerms[float]):
    """A kind of part or box. A quantity of None asks for as many as fit."""

    name: str = key(TEXT, "", "shown", "Name", "What the item is called in lists, drawings and labels.")
    size: Size = key(
        SIZE, MISSING, "translated", "Size",
        "Its finished sides along x, y and z, with z upwards.",
        entries=("Length", "Width", "Height"),
    )  # fmt: skip
    quantity: int | None = key(
        optional(whole()), 1, "translated", "Quantity",
        "How many pieces are wanted. To fill a given stock, null asks for as many as fit.",
    )  # fmt: skip
    value: float | None = key(
        optional(number(0, 1e27)), None, "translated", "Value",
        "What one placed piece is worth.",
        blank="its length, area or volume", goals=("most_value",),
    )  # fmt: skip
    rotate: bool = key(
        FLAG, True, "translated", "May turn",
        "Whether its two horizontal sides may swap. Turn it off to keep the grain.",
        example=False,
    )  # fmt: skip
    vertical: tuple[bool, ...] = key(
        list_of(FLAG, 3, 3), (False, False, True), "translated", "May point up",
        "Which of its three sides may point up.",
        entries=("Length", "Width", "Height"), example=[True, True, False], dimensions=(3,),
    )  # fmt: skip
    banding: tuple[str | None, ...] = key(
        list_of(optional(TEXT), 4, 4), (None,) * 4, "translated", "Edge bands",
        "The band on each edge: first the two edges that run along its length, then the two along its width.",
        blank="none", entries=("Long edge 1", "Long edge 2", "Short edge 1", "Short edge 2"), dimensions=(2,),
    )  # fmt: skip
    oversize: Size | None = key(
        optional(list_of(LENGTH, 1, 2)), None, "translated", "Oversize",
        "What is added to each side of the cut size, for pre-milling or a later trim.",
        blank="none", entries=("Length", "Width"), example=[1, 0.5], dimensions=(1, 2),
    )  # fmt: skip
    match: str | None = key(
        optional(NAME), None, "tightens", "Grain match",
        "Items that share this name lie unturned in one row along x, in the order listed, so that the grain runs on.",
        blank="none", example="fronts", dimensions=(2,), merges=False, along_x=True,
    )  # fmt: skip
    job: str | None = key(
        optional(TEXT), None, "shown", "Job",
        "The job that it belongs to, when several are cut together.",
        blank="none",
    )  # fmt: skip

    def orientations(self) -> list[Size]:
        """The distinct sizes that it may be placed with, starting with the one nearest to how it was given."""
        size, rotate = self.size, self.rotate and not self.match
        if len(size) < 3:
            return [size, size[::-1]] if rotate and size[0] != size[-1] else [size]
        stances = [(size[:up] + size[up + 1 :], (size[up],)) for up in (2, 1, 0) if self.vertical[up]]
        turns = (1, -1) if rotate else (1,)
        return list(dict.fromkeys(base[::turn] + height for base, height in stances for turn in turns))


def item_label(name: str, index: int) -> str:
    return say.NAMED_ITEM(name=name) if name else say.NUMBERED_ITEM(number=index + 1)
