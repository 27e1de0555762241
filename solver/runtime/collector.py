"""A long list is a million small objects with no cycles, which Python's collector would search again and again."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEW_OBJECTS = 3_000_000  # between collections


@contextmanager
def rare_collections() -> Iterator[None]:
    """Of several threads, the first to come puts the threshold back."""
    usual = gc.get_threshold()[0]
    if not 0 < usual < _NEW_OBJECTS:
        yield
        return
    gc.set_threshold(_NEW_OBJECTS)
    try:
        yield
    finally:
        gc.set_threshold(usual)
