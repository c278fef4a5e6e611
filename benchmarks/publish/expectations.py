"""Writes a config's 'expect' anew: each aligner's mean accuracy on each dataset."""

import json
import math
import re
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean, variance

from folder import Folder, Mistake, Value, grouped, numbers

SECTION = re.compile(r"^expect:.*\n?(?:[ -].*\n?)*", re.MULTILINE)
HEADING = "expect:    # the scores of this very config: remove them from a copy that you change"
USUAL_MARGIN = 0.02
# Another processor rounds differently, which sends a search elsewhere as another seed would.
STANDARD_ERRORS = 3
# A margin beyond this would let any fault pass.
WIDEST_MARGIN = 0.15
# One run shows no spread.
SINGLE_MARGIN = 0.05


def rewritten(root: Path, folders: dict[str, Folder]) -> dict[Path, str]:
    texts = {}
    for name, folder in folders.items():
        config = root / "configs" / f"{name}.yaml"
        if not config.is_file():
            raise Mistake(f"there is no {config}. Give the folder of a shipped config.")
        rest = SECTION.sub("", config.read_text(encoding="utf-8")).rstrip("\n")
        entries = "".join(_entries(folder))
        texts[config] = f"{rest}\n{HEADING}{entries}\n" if entries else f"{rest}\n"
    return texts


def _entries(folder: Folder) -> Iterator[str]:
    accuracies = [value for value in folder.values if value.place["metric"] == "accuracy"]
    for dataset, values in grouped(accuracies, ["dataset"]).items():
        for aligner, runs in grouped(values, ["aligner"]).items():
            if numbers(runs):
                margin = _margin(runs)
                within = f", within: {margin:g}" if margin > USUAL_MARGIN else ""
                mean = fmean(numbers(runs))
                yield f"\n  - {{dataset: {_yaml(dataset)}, aligner: {_yaml(aligner)}, value: {mean:.3f}{within}}}"


def _margin(runs: list[Value]) -> float:
    """Goes by the spread among trials alone, and not by that among levels of noise."""
    if len(runs) == 1:
        return SINGLE_MARGIN
    settings = [numbers(trials) for trials in grouped(runs, ["pair"]).values()]
    error = math.sqrt(sum(len(trials) * variance(trials) for trials in settings if len(trials) > 1)) / len(runs)
    return min(WIDEST_MARGIN, round(STANDARD_ERRORS * error, 2))


def _yaml(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z][\w +=().-]*", name) else json.dumps(name, ensure_ascii=False)
