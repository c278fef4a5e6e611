"""Recognises other libraries' objects without importing those libraries."""
from __future__ import annotations

import importlib
import sys
from typing import Any


def _is(value: object, module: str, name: str) -> bool:
    # An object of a library's can exist only once the library is imported.
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_networkx(value: object) -> bool:
    return _is(value, "networkx", "Graph")


def is_igraph(value: object) -> bool:
    return _is(value, "igraph", "Graph")


def is_array(value: object) -> bool:
    return _is(value, "numpy", "ndarray")


def is_sparse(value: object) -> bool:
    return _is(value, "scipy.sparse", "spmatrix") or _is(value, "scipy.sparse", "sparray")


def is_frame(value: object) -> bool:
    return _is(value, "pandas", "DataFrame")


def is_series(value: object) -> bool:
    return _is(value, "pandas", "Series")


def load(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as missing:
        package = name.partition(".")[0]
        raise ModuleNotFoundError(f"this needs {package}. Install it: pip install {package}", name=name) from missing
