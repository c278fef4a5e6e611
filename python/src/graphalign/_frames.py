"""Asks Java what a data frame's columns are for, so that a frame is understood as its CSV would be."""
from __future__ import annotations

import csv
import io
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ._call import Call, text
from ._errors import InputError
from ._nodes import label

_SAMPLE_ROWS = 100
_LONGEST_CELL = 100


@dataclass(frozen=True)
class Roles:
    """The places of the columns, or -1, and the settings of the packet that is to carry them."""

    source: int
    target: int
    weight: int
    type: int
    direction: int
    settings: dict[str, str]


def roles(frame: Any, name: str, content: str, options: Mapping[str, Any]) -> Roles:
    if frame.shape[1] < 2:
        raise InputError(f"{name}: the table needs two columns of nodes, and has {frame.shape[1]}.")
    headed = list(frame.columns) != list(range(frame.shape[1]))
    top = frame.head(_SAMPLE_ROWS)
    sample = io.StringIO()
    rows = csv.writer(sample, delimiter="\t", quoting=csv.QUOTE_ALL, lineterminator="\n")
    rows.writerows([map(_cell, frame.columns)] if headed else [])
    rows.writerows(zip(*(
        ["" if gap else _cell(value) for value, gap in zip(column.tolist(), column.isna().tolist())]
        for _, column in top.items())))
    call = Call("roles", progress=False)
    call.args += [call.hold(name, sample.getvalue().encode(errors="replace") or b"\n"), content]
    call.args += [f"{key}={text(value)}" for key, value in {**options, "header": headed}.items() if value is not None]
    return Roles(**json.loads(call.ask()))


def _cell(value: Any) -> str:
    return " ".join(label(value)[:_LONGEST_CELL].replace("\0", "").split())
