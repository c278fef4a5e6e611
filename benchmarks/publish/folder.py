"""Reads a result folder as one value for each run and metric."""

import csv
import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

AXES = ("dataset", "model", "noise", "known", "pair", "aligner", "metric")
# The other statuses are failures, but for a timeout in a config that skips what is too slow.
NO_FAILURE = ("ok", "not-applicable", "does-not-fit")


class Mistake(Exception):
    """Its message names the cause and the remedy."""


@dataclass(frozen=True)
class Value:
    """One metric of one run. Its place has a label on each axis, which is empty where the axis does not apply."""

    place: dict[str, str]
    status: str
    number: Optional[float]
    # The run as the manifest has it.
    plan: dict[str, Any]
    # The status of a run of this aligner on this dataset that failed, or else empty.
    failure: str


@dataclass(frozen=True)
class Folder:
    name: str
    values: list[Value]
    # The config that was run.
    settings: dict[str, Any]
    lower_is_better: set[str]

    @staticmethod
    def read(path: Path) -> "Folder":
        try:
            manifest = json.loads((path / "manifest.json").read_text(encoding="utf-8"))
            metrics = [metric["id"] for metric in manifest["metrics"]] + ["seconds", "peak_memory_mb"]
            with open(path / "runs.csv", encoding="utf-8", newline="") as text:
                rows = list(csv.DictReader(text))
            if sorted(row["key"] for row in rows) != sorted(run["key"] for run in manifest["runs"]):
                raise Mistake(f"{path}/runs.csv does not have each planned run once. Run its config again.")
            plans = {run["key"]: run for run in manifest["runs"]}
            allowed = NO_FAILURE + (("timeout",) if manifest["config"].get("too-slow") == "skip" else ())
            failures = {_entrant(row): row["status"] for row in rows if row["status"] not in allowed}
            values = [
                Value(place, row["status"], number, plans[row["key"]], failures.get(_entrant(row), ""))
                for row in rows
                for place, number in _measures(row, metrics)
            ]
            lower_is_better = {metric["id"] for metric in manifest["metrics"] if not metric["higher_is_better"]}
            return Folder(manifest["name"], values, manifest["config"], lower_is_better)
        except (OSError, ValueError, KeyError, TypeError) as fault:
            raise Mistake(f"{path} is no result folder as run-experiment leaves it ({fault!r}).") from fault


def _entrant(row: dict[str, str]) -> tuple[str, str]:
    return row["dataset"], row["aligner"]


def _measures(row: dict[str, str], metrics: list[str]) -> Iterator[tuple[dict[str, str], Optional[float]]]:
    model = "" if row["noise_model"] == "none" else row["noise_model"]
    noise = _percent(row["noise"]) if model else ""
    known = f"{_percent(row['known'])} known" if float(row.get("known") or 0) > 0 else ""
    pair = ", ".join(filter(None, [row["dataset"], f"{model} {noise}".strip(), known]))
    for metric in metrics:
        place = dict(zip(AXES, [row["dataset"], model, noise, known, pair, row["aligner"], metric]))
        yield place, float(row[metric]) if row[metric] else None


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
