"""Makes a Python function a program for the aligner ``command``, which holds it to the rules of any program."""
from __future__ import annotations

import inspect
import itertools
import os
import pickle
import sys
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from . import _pickling, _program
from ._errors import InputError

FOLDER_VARIABLE = _program.FOLDER_VARIABLE


def folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="graphalign-functions-")


def entries(entry: Any, shelf: str) -> list[Any]:
    """Returns a config's aligner as it is, or an entry for each point of a function's grid."""
    keys = dict(entry) if isinstance(entry, Mapping) else {"id": entry}
    function = keys.get("id")
    if not callable(function):
        return [entry]
    name = keys.get("label") or _name(function)
    params = keys.pop("params", None) or {}
    axes = {key: value for key, value in params.items() if isinstance(value, list)}
    made = []
    for values in itertools.product(*axes.values()):
        point = dict(zip(axes, values))
        suffix = " (" + ", ".join(f"{key}={value}" for key, value in point.items()) + ")" if point else ""
        # The folder differs from call to call, and the line is part of each run's key.
        line = command(function, {**params, **point}, shelf).replace(_quoted(shelf + os.sep), "")
        made.append({**keys, "id": "command", "label": f"{name}{suffix}", "params": {"run": line}})
    return made


def command(function: Callable[..., object], params: Mapping[str, Any], shelf: str) -> str:
    """Saves the function in a folder, and returns the command line that calls it."""
    wanted = _wanted_inputs(function, params)
    job = (function, dict(params))
    try:
        name = _pickling.fingerprint(job)
        imports = [os.path.abspath(place) for place in sys.path]
        Path(shelf, name).write_bytes(pickle.dumps(imports) + _pickling.dumps(job))
    except (pickle.PicklingError, TypeError, AttributeError) as failure:
        raise InputError(
            f"the aligner {_name(function)} runs in a process of its own, and uses something that cannot be copied "
            f"there ({failure}). Make that inside the function, or define the function in a module.") from None
    placeholders = [*_program.ALWAYS, *(placeholder for key in wanted for placeholder in _program.ON_REQUEST[key])]
    return " ".join([_quoted(sys.executable), _quoted(_program.__file__), _quoted(shelf + os.sep) + name,
                     *(f"{placeholder}={{{placeholder}}}" for placeholder in placeholders)])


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
