"""Reads a result folder as one value for each run and metric."""

import csv
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

AXES = ("dataset", "model", "noise", "known", "pair", "aligner", "metric")


class Mistake(Exception):
    """Its message names the cause and the remedy."""


@dataclass(frozen=True)
class Value:
    """One metric of one run. Its place has a label on each axis, which is empty where the axis does not apply."""

    place: dict[str, str]
    status: str
    number: Optional[float]


@dataclass(frozen=True)
class Folder:
    name: str
    values: list[Value]

    @staticmethod
    def read(path: Path) -> "Folder":
        try:
            manifest = json.loads((path / "manifest.json").read_text(encoding="utf-8"))
            metrics = [metric["id"] for metric in manifest["metrics"]] + ["seconds", "peak_memory_mb"]
            with open(path / "runs.csv", encoding="utf-8", newline="") as text:
                rows = list(csv.DictReader(text))
            if sorted(row["key"] for row in rows) != sorted(run["key"] for run in manifest["runs"]):
                raise Mistake(f"{path}/runs.csv does not have each planned run once. Run its config again.")
            return Folder(manifest["name"], [value for row in rows for value in _values(row, metrics)])
        except (OSError, ValueError, KeyError, TypeError) as fault:
            raise Mistake(f"{path} is no result folder as run-experiment leaves it ({fault!r}).") from fault


def _values(row: dict[str, str], metrics: list[str]) -> Iterator[Value]:
    model = "" if row["noise_model"] == "none" else row["noise_model"]
    noise = _percent(row["noise"]) if model else ""
    known = f"{_percent(row['known'])} known" if float(row.get("known") or 0) > 0 else ""
    pair = ", ".join(filter(None, [row["dataset"], f"{model} {noise}".strip(), known]))
    for metric in metrics:
        place = dict(zip(AXES, [row["dataset"], model, noise, known, pair, row["aligner"], metric]))
        yield Value(place, row["status"], float(row[metric]) if row[metric] else None)


def _percent(share: str) -> str:
    return f"{100 * float(share):g}%"


def grouped(values: Iterable[Value], axes: Sequence[str]) -> dict[str, list[Value]]:
    """Groups the values by their labels on those axes, in the order of their first appearance."""
    groups: dict[str, list[Value]] = {}
    for value in values:
        groups.setdefault(", ".join(filter(None, (value.place[axis] for axis in axes))), []).append(value)
    return groups


def numbers(values: Sequence[Value]) -> list[float]:
    """Returns their numbers, or none unless all have one: the mean of the runs that survived would flatter."""
    found = [value.number for value in values if value.number is not None]
    return found if len(found) == len(values) else []
