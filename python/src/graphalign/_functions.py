"""Makes a Python function a program for the aligner ``command``, which holds it to the rules of any program."""
from __future__ import annotations

import inspect
import itertools
import os
import pickle
import re
import sys
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from . import _pickling, _program
from ._errors import InputError
from ._nodes import holds_address, label

FOLDER_VARIABLE = _program.FOLDER_VARIABLE
_LONGEST_VALUE = 40


def folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="graphalign-functions-")


def entries(entry: Any, shelf: str) -> list[Any]:
    """Returns a config's aligner as it is, or a function's entries: one if it is tuned, else one for each point."""
    keys = dict(entry) if isinstance(entry, Mapping) else {"id": entry}
    function: Any = keys.get("id")
    if not callable(function):
        return [entry]
    name = keys.get("label") or _name(function)
    params = _checked(keys.pop("params", None), "params")
    overrides = _checked(keys.pop("per_dataset", None) or keys.pop("per-dataset", None), "per-dataset")

    def run(given: Mapping[str, Any]) -> dict[str, Any]:
        # The folder differs from call to call, and the line is part of each run's key.
        lines = [line.replace(_quoted(shelf + os.sep), "")
                 for line in _commands(function, _grid(given), shelf, with_modules=keys.get("watch") is None)]
        return {"run": lines if len(lines) > 1 else lines[0]}

    made = []
    rows = {"": dict(params)} if keys.get("tune") else _grid(params, nest=True)
    for point, given in rows.items():
        own = {dataset: run({**given, **_checked(other, "per-dataset")}) for dataset, other in overrides.items()}
        made.append({**keys, "id": "command", "label": f"{name} ({point})" if point else name, "params": run(given),
                     **({"per-dataset": own} if own else {})})
        if keys.get("watch") is None:
            # Or else all the code in the current folder would count, as for any program.
            made[-1]["watch"] = [_program.__file__, *_pickling.own_files((function, given, dict(overrides)))]
    return made


def _checked(values: Any, key: str) -> Mapping[str, Any]:
    if values is not None and not isinstance(values, Mapping):
        raise InputError(f"a function's '{key}' takes a dict, but has {values!r:.60}.")
    return values or {}


def _grid(params: Mapping[str, Any], nest: bool = False) -> dict[str, dict[str, Any]]:
    """Returns each combination of the lists' values, by its name. A nested one can be taken for a grid again."""
    axes = {key: values for key, values in params.items() if isinstance(values, list)}
    grid: dict[str, dict[str, Any]] = {}
    for point in itertools.product(*axes.values()):
        name = ", ".join(f"{key}={_spelt(value)}" for key, value in zip(axes, point))
        name += f" #{len(grid) + 1}" if name in grid else ""
        grid[name] = {**params, **{key: [value] if nest else value for key, value in zip(axes, point)}}
    if not grid:
        raise InputError("a function's parameter has an empty list, and so no value to try. Give it one.")
    return grid


def _spelt(value: Any) -> str:
    text = label(value)
    return _name(value) if callable(value) or holds_address(value, text) else " ".join(text.split())[:_LONGEST_VALUE]


def command(function: Callable[..., object], params: Any, shelf: str) -> str:
    """Saves the function in a folder, and returns the command line that calls it."""
    return _commands(function, {"": dict(_checked(params, "params"))}, shelf)[0]


def _commands(function: Callable[..., object], grid: Mapping[str, dict[str, Any]], shelf: str,
              with_modules: bool = False) -> list[str]:
    """The lines of a grid differ in one word alone, which names the point in the report of a tuning."""
    wanted = _wanted_inputs(function, next(iter(grid.values())))
    points: dict[str, dict[str, Any]] = {}
    for point, params in grid.items():
        word = re.sub(r"[^\w.,=+-]", "_", point.replace(", ", ",")) or "-"
        points[f"{word}#{len(points) + 1}" if word in points else word] = params
    job = (function, points)
    try:
        name = _pickling.fingerprint(job, with_modules)
        imports = [os.path.abspath(place) for place in sys.path]
        Path(shelf, name).write_bytes(pickle.dumps(imports) + _pickling.dumps(job))
    except (pickle.PicklingError, TypeError, AttributeError) as failure:
        raise InputError(
            f"the aligner {_name(function)} runs in a process of its own, and uses something that cannot be copied "
            f"there ({failure}). Make that inside the function, or define the function in a module.") from None
    placeholders = [*_program.ALWAYS, *(placeholder for key in wanted for placeholder in _program.ON_REQUEST[key])]
    start = [_quoted(sys.executable), _quoted(_program.__file__), _quoted(shelf + os.sep) + name]
    inputs = ["most={top}", *(f"{each}={{{each}}}" for each in placeholders)]
    return [" ".join([*start, word, *inputs]) for word in points]


def _wanted_inputs(function: Callable[..., object], params: Mapping[str, Any]) -> list[str]:
    signature = inspect.signature(function)
    wanted = [key for key in list(signature.parameters)[2:] if key in _program.ON_REQUEST and key not in params]
    try:
        signature.bind(None, None, **dict.fromkeys(wanted), **params)
    except TypeError as failure:
        raise InputError(
            f"the aligner {_name(function)} cannot be called ({failure}). It gets the source and the target, its "
            f"'params', and whichever of these it names: {', '.join(_program.ON_REQUEST)}.") from None
    return wanted


def _name(function: Any) -> str:
    inner = getattr(function, "func", function)
    return str(getattr(inner, "__name__", type(inner).__name__)).strip("<>")


def _quoted(word: str) -> str:
    return "'" + word.replace("'", "'\"'\"'") + "'"
