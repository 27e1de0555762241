"""Generates the Cover sets: the smallest member of each class of equivalent pallets, if it lies within the limits."""

import math
from collections.abc import Iterator
from itertools import combinations_with_replacement
from typing import NamedTuple

import solver
from solver.algorithms.pallets.equivalence import efficient_partitions, smallest_equivalent, usable
from solver.algorithms.pallets.layer import Deck, Layer

AREA_RATIOS = {"I": range(1, 51), "II": range(51, 101), "III": range(101, 151)}
MOST_DECK_RATIO, MOST_BOX_RATIO = 2, 4


class Pallet(NamedTuple):
    length: int
    width: int
    long: int
    short: int

    @property
    def area_ratio(self) -> int:
        return self.length * self.width // (self.long * self.short)

    @property
    def layer(self) -> Layer:
        return Layer(Deck.whole(self.length, self.width), ((self.long, self.short), (self.short, self.long)))

    @property
    def problem(self) -> solver.Problem:
        stock, item = {"size": [self.length, self.width]}, {"size": [self.long, self.short], "quantity": None}
        return solver.Problem.from_dict({"goal": "most_value", "stock": [stock], "items": [item]})


def cover(name: str) -> list[Pallet]:
    """A class in which the box fits nowhere is left out, which gives the published numbers of classes."""
    ratios = AREA_RATIOS[name]
    return [
        pallet
        for pallet in _first_members(ratios.stop)
        if pallet.area_ratio in ratios and pallet.long <= pallet.length
        if pallet.long == pallet.short or smallest_equivalent(pallet.layer) == pallet.layer
    ]


def _first_members(area_ratio: int) -> Iterator[Pallet]:
    """Boxes come in rising order, so a class that was met before has a smaller member."""
    rows: dict[tuple[tuple[int, int], ...], int] = {}
    classes = set()
    for long, short in _boxes(area_ratio):
        longest = math.isqrt(MOST_DECK_RATIO * area_ratio * long * short)
        sides = [
            (side, rows.setdefault(tuple(efficient_partitions(side, long, short)), len(rows)))
            for side in range(short, longest + 1)
            if usable(side, long, short) == side
        ]
        for (width, across), (length, along) in combinations_with_replacement(sides, 2):
            is_within = length <= MOST_DECK_RATIO * width and length * width < area_ratio * long * short
            if (along, across) not in classes:
                classes.add((along, across))
                if is_within:
                    yield Pallet(length, width, long, short)


def _boxes(area_ratio: int) -> Iterator[tuple[int, int]]:
    """A class's smallest box is the mediant of two ratios whose terms count the sides in one row across the deck."""
    most_shorts = math.isqrt(MOST_DECK_RATIO * MOST_BOX_RATIO * area_ratio) + 1
    for long in range(1, 2 * most_shorts + 1):
        for short in range(-(-long // MOST_BOX_RATIO), long + 1):
            if math.gcd(long, short) == 1:
                yield long, short
