"""Renews the values in a config's 'expect'. Its entries and margins are a person's choice, and stay as they are."""

from pathlib import Path
from statistics import fmean
from typing import Any

from config import Config
from folder import Folder, Mistake

DIGITS = 3
# An entry's keys that choose its runs, and their names in the manifest's plan.
CHOOSERS = {"dataset": "dataset", "aligner": "aligner", "model": "noise_model", "noise": "noise", "known": "known"}


def rewritten(root: Path, folders: dict[str, Folder], data: Path, accept: bool) -> dict[Path, str]:
    files = {root / "configs" / f"{name}.yaml": folder for name, folder in folders.items()}
    return {file: renewed(Config.read(file, data), folder, accept) for file, folder in files.items()}


def renewed(config: Config, folder: Folder, accept: bool) -> str:
    """Returns the config's new text, or refuses with a line for each entry that is in the way."""
    if differences := config.differences(folder.settings):
        raise Mistake(
            f"{folder.name} was run from a config with other {', '.join(differences)}. Run the shipped config,"
            " and give this script the same --data-dir."
        )
    text, end, refusals = "", 0, []
    for entry, place in config.entries():
        try:
            text += config.text[end:place.start] + _value(entry, config.text[place], folder, accept)
            end = place.stop
        except Mistake as refusal:
            runs = ", ".join(f"{key}: {entry[key]}" for key in [*CHOOSERS, "metric"] if key in entry)
            refusals.append(f"  {{{runs}}} {refusal}")
    if refusals:
        raise Mistake("\n".join([f"nothing is changed, because of these entries of {folder.name}:", *refusals]))
    return text + config.text[end:]


def _value(entry: dict[str, Any], written: str, folder: Folder, accept: bool) -> str:
    digits = max(DIGITS, len(written.partition(".")[2]))
    old, new = entry["value"], round(_mean(entry, folder), digits)
    higher_is_better = entry["metric"] not in folder.lower_is_better
    if higher_is_better and abs(new) <= entry["within"]:
        raise Mistake(f"would be {new} within {entry['within']}, which zero meets. Narrow its margin, or delete it.")
    if (new < old if higher_is_better else new > old) and not accept:
        raise Mistake(f"gets worse, from {written} to {new}. If that is right, give --accept.")
    return written if new == old else f"{new:.{digits}f}"


def _mean(entry: dict[str, Any], folder: Folder) -> float:
    chosen = {name: entry[key] for key, name in CHOOSERS.items() if key in entry}
    values = [value for value in folder.values if chosen.items() <= value.plan.items()]
    if not values:
        raise Mistake("has no run. Correct it, or delete it.")
    if endings := sorted({value.status for value in values} - {"ok"}):
        raise Mistake(f"has runs with the status {' and '.join(endings)}. Run the config until they are ok.")
    found = [value.number for value in values if value.place["metric"] == entry["metric"] and value.number is not None]
    if not found:
        raise Mistake("has no score in runs.csv. Name in 'metrics' one that these runs have.")
    return fmean(found)
