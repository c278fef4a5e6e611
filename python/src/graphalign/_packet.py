"""Writes the bytes that Java's ``Packet`` reads: names with attributes, and rows that join two names."""
from __future__ import annotations

import json
import math
import numbers
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from ._call import plain
from ._libraries import is_array, is_series
from ._nodes import coded, holds_address, label

_MAGIC = b"\x93GRAPHALIGN1"


@dataclass(frozen=True)
class Column:
    name: str
    kind: str
    values: bytes = b""
    gaps: int = 0
    labels: list[str] = field(default_factory=list)
    sets: list[list[str]] = field(default_factory=list)

    def description(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "values"}


def packet(names: Sequence[str], *, targets: Sequence[str] = (), first: Any = (), second: Any = (),
           attributes: Sequence[Column] = (), columns: Sequence[Column] = (),
           settings: Mapping[str, str] | None = None) -> bytes:
    header = json.dumps({
        "names": names,
        "targets": targets,
        "rows": len(first),
        "attributes": [each.description() for each in attributes],
        "columns": [each.description() for each in columns],
        "settings": settings or {},
    }).encode()
    return b"".join([_MAGIC, _bytes("i", [len(header)]), header, _bytes("i", first), _bytes("i", second),
                     *(each.values for each in (*attributes, *columns))])


def _bytes(code: str, values: Any) -> bytes:
    return bytes(values.astype(code).tobytes()) if is_array(values) else array(code, values).tobytes()


def row_column(name: Any, values: Any) -> Column:
    """Makes a column of the edges or pairs, from a list in which None is a gap, an array or a series."""
    if _is_numeric(values, "biuf"):
        return _numbers(name, values)
    cells = _cells(values)
    kinds = set(map(type, cells)) - {type(None)}
    return _numbers(name, cells) if all(map(_is_number, kinds)) else _texts(name, cells)


def node_columns(name: Any, values: Any) -> list[Column]:
    """Makes the columns of a node attribute. A vector has one for each of its places."""
    if _is_numeric(values, "iuf"):
        return [_numbers(name, values)]
    cells = _cells(values)
    given = [cell for cell in cells if not _is_gap(cell)]
    kinds = set(map(type, given))
    if kinds == {bool}:
        return [_texts(name, [None if _is_gap(cell) else str(cell).lower() for cell in cells])]
    if all(map(_is_number, kinds)):
        return [_numbers(name, cells)]
    if all(map(_is_vector, given)) and len(set(map(len, given))) == 1:
        return [_numbers(f"{label(name)}[{axis}]", [None if _is_gap(cell) else cell[axis] for cell in cells])
                for axis in range(len(given[0]))]
    if kinds & {set, frozenset, list}:
        return [Column(label(name), "SETS", sets=[sorted(map(label, _members(cell))) for cell in cells])]
    return [_texts(name, cells)]


def _is_numeric(values: Any, kinds: str) -> bool:
    # The kinds of pandas' own types, which may hold gaps, are spelt alike.
    return (is_array(values) or is_series(values)) and values.dtype.kind in kinds


def _cells(values: Any) -> list[Any]:
    if is_series(values):
        is_category = values.dtype.name == "category"
        return [None if gap else label(cell) if is_category else plain(cell)
                for cell, gap in zip(values, values.isna())]
    return [plain(cell) for cell in values]


def _is_number(kind: type) -> bool:
    return issubclass(kind, (numbers.Real, Decimal))


def _is_gap(cell: object) -> bool:
    return (cell is None or (isinstance(cell, float) and math.isnan(cell))
            or type(cell).__name__ in ("NAType", "NaTType"))


def _is_vector(cell: object) -> bool:
    return isinstance(cell, (list, tuple)) and all(map(_is_number, set(map(type, cell))))


def _members(cell: Any) -> Iterable[Any]:
    return cell if isinstance(cell, (set, frozenset, list, tuple)) else [] if _is_gap(cell) else [cell]


def _numbers(name: Any, values: Any) -> Column:
    if is_series(values):
        floats, gaps = values.to_numpy("d", na_value=math.nan), int(values.isna().sum())
    elif is_array(values):
        floats, gaps = values, 0
    else:
        floats, gaps = list(map(_float, values)), sum(value is None for value in values)
    return Column(label(name), "NUMBERS", _bytes("d", floats), gaps)


def _float(value: Any) -> float:
    try:
        return math.nan if _is_gap(value) else float(value)
    except OverflowError:
        return math.inf


def _texts(name: Any, cells: list[Any]) -> Column:
    if not all(issubclass(kind, Hashable) for kind in set(map(type, cells))):
        return Column(label(name), "OTHER")
    labels, codes = coded("" if _is_gap(cell) else label(cell) for cell in cells)
    if any(holds_address(cells[codes.index(code)], text) for code, text in enumerate(labels) if " at 0x" in text):
        return Column(label(name), "OTHER")
    return Column(label(name), "TEXTS", _bytes("i", codes), labels=labels)
