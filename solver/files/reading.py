"""A problem from a file, an upload or a paste. The content, not the file's name, says what format it is."""

import os
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from typing import Any

from solver.files.readers import cells
from solver.files.readers.decoding import decode
from solver.files.readers.documents import is_json, parse_json, problem_of, with_stock_and_options
from solver.files.readers.entry import Entry
from solver.files.readers.instances import document_of_instance, is_instance
from solver.files.readers.lists.document import document_of_list, listed_stock, table_title
from solver.files.readers.lists.preview import Preview
from solver.files.readers.lists.selection import select
from solver.files.readers.options import Options, StockList, Stocks, require_known, typed, typed_stock
from solver.files.readers.source import Source, Worksheet
from solver.files.readers.units import KILOGRAMS, MILLIMETRES, Converter
from solver.files.readers.worksheets import is_workbook, read_text, read_workbook
from solver.files.readers.worksheets.markup import read_objects
from solver.messages import reading as say
from solver.model.errors import InputError
from solver.model.layout import Layout
from solver.model.problem import Problem
from solver.runtime.collector import rare_collections

FilePath = str | os.PathLike[str]


class ReadingWarning(UserWarning):
    """Something in a file was left out or assumed, such as a column that is not used."""


@dataclass(frozen=True)
class Reading:
    """A problem, and a sentence for each thing in its file that was left out or assumed."""

    problem: Problem
    notes: tuple[str, ...]


def read(path: FilePath, stock: FilePath | float | Sequence[FilePath | float] | None = None, **options: Any) -> Problem:
    """The problem in a file. `stock` is a size such as `"2740x1830"`, the path of a stock list, or several of these.

    Raises `InputError` with every fault in the file. What was left out or assumed comes as a `ReadingWarning`.
    """
    given: list[FilePath | float] = []
    if stock is not None:
        given += [stock] if isinstance(stock, str | os.PathLike | int | float) else stock
    if given and not any(isinstance(side, str | os.PathLike) for side in given):
        given = ["x".join("" if side is None else str(side) for side in given)]
    reading = read_source(Source.at(path), [_size_or_file(entry) for entry in given], **options)
    for note in reading.notes:
        warnings.warn(note, ReadingWarning, stacklevel=2)
    return reading.problem


def read_source(source: Source, stock: str | Source | Stocks | None = None, **options: Any) -> Reading:
    """As `read`, for what is in memory. It opens no file, so it is safe to give it a stranger's text as the stock.

    A fault in a cell has the path `(row, column)`: the row as an editor numbers it, and the column's index.
    """
    require_known(options)
    with rare_collections():
        return _read(source, stock, options)


def _read(source: Source, stock: str | Source | Stocks | None, options: Options) -> Reading:
    notes: list[str] = []
    content = _content_of(source, options, notes)
    given = [stock] if isinstance(stock, str | Source) else stock or []
    entries = [entry for each in given for entry in _stock_entries(each, options, notes)]
    title = {"name": PurePath(source.name).stem.encode(errors="replace").decode()}
    document: Any
    if isinstance(content, str) and is_json(source, content):
        document = parse_json(source, content)
        document = with_stock_and_options(document.get("problem", document), entries, options, notes)
    elif isinstance(content, str) and is_instance(content):
        document = title | with_stock_and_options(
            document_of_instance(content, options, notes), entries, options, notes
        )
    else:
        selection = select(source, _worksheets(source, content), options)
        if own := selection.having("stock"):
            titles = ", ".join(map(table_title, own))
            on_one_sheet = own[0].table.sheet in (listing.table.sheet for listing in selection.having("parts"))
            if entries or on_one_sheet:
                notes.append((say.OTHER_STOCK if entries else say.STOCK_FOUND)(tables=titles))
            choices = options if on_one_sheet else options | {"skip_rows": None, "keep_rows": None}
            entries = entries or listed_stock(own, choices, notes)
        document = title | document_of_list(selection, entries, options, notes)
    return Reading(problem_of(document, options), tuple(notes))


def preview(source: Source, *, of_stock: bool = False, **options: Any) -> Preview | None:
    """The tables of a list, even of one that cannot be read yet. None for a file that states a whole problem."""
    require_known(options)
    content = _content_of(source, options, [])
    if isinstance(content, str) and (is_json(source, content) or is_instance(content)):
        return None
    return Preview(select(source, _worksheets(source, content), options, "stock" if of_stock else "parts"), options)


def read_layout(source: Source) -> Layout:
    """The layout in a JSON file. It is only a claim until `solver.check` has passed it."""
    source.require_within_limit()
    document = parse_json(source, decode(source, None, []))
    if "patterns" not in document and "items" in document:
        raise InputError(say.NOT_A_LAYOUT(file=source.label))
    return Layout.from_dict(document)


def read_length(text: str, unit: str = "mm") -> float:
    """A length as a user types it, such as `29,5`, `59.7 cm` or `2' 5 1/4"`, as a number of `unit`."""
    return Converter(MILLIMETRES, unit or "mm").up(typed("size", str(text).strip(), cells.read_length))


def read_weight(text: str, unit: str = "kg") -> float:
    """A weight as a user types it, such as `8,5` or `20 lb`, as a number of `unit`."""
    return Converter(KILOGRAMS, unit or "kg").up(typed("weight", str(text).strip(), cells.read_weight))


def worksheets_of(source: Source, notes: list[str]) -> list[Worksheet]:
    """The rows of any file that lists things."""
    return _worksheets(source, _content_of(source, {}, notes))


def _content_of(source: Source, options: Options, notes: list[str]) -> str | list[Worksheet]:
    source.require_within_limit()
    if is_workbook(source):
        return read_workbook(source)
    text = decode(source, options.get("encoding"), notes)
    return [Worksheet(source.limited(rows))] if (rows := read_objects(text)) else text


def _worksheets(source: Source, content: str | list[Worksheet]) -> list[Worksheet]:
    return [read_text(source, content)] if isinstance(content, str) else content


def _stock_entries(stock: str | Source | StockList, options: Options, notes: list[str]) -> list[Entry]:
    """The stock that the user typed, or brought in a file of its own."""
    if isinstance(stock, str):
        return [typed_stock(stock)]
    file = StockList(stock, {"columns": options.get("stock_columns")}) if isinstance(stock, Source) else stock
    choices = {name: options.get(name) for name in ("encoding", "decimal", "goal")} | file.choices
    sheets = _worksheets(file.source, _content_of(file.source, choices, notes))
    listings = select(file.source, sheets, choices, "stock").having("stock")
    if not listings:
        raise InputError(say.NO_STOCK_ROWS())
    named = [replace(listing, place=file.source.name, flag="--stock-column") for listing in listings]
    return listed_stock(named, choices, notes)


def _size_or_file(stock: FilePath | float) -> str | Source:
    if isinstance(stock, os.PathLike):
        return Source.at(stock)
    text = str(stock)
    named_like_a_file = "=" not in text and re.search(r"\.[a-z]{3,4}$", text, re.IGNORECASE)
    return Source.at(text) if named_like_a_file or (not re.search(r"\d", text) and Path(text).is_file()) else text
