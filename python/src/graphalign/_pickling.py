"""Copies a function to another Python process, and gives it a fingerprint that is the same in every process."""
from __future__ import annotations

import functools
import hashlib
import io
import types
from pathlib import Path
from typing import Any

from . import _libraries, _modules

# Newer Pythons note these for tools. They differ with where the class stands.
_NOTES = ("__firstlineno__", "__static_attributes__", "_abc_impl")
_CACHED: Any = type(functools.lru_cache(print))


def dumps(value: object) -> bytes:
    content = io.BytesIO()
    _pickler(content, _Copying).dump(value)
    return content.getvalue()


def fingerprint(value: object, with_modules: bool = True) -> str:
    """Hashes a value's code and data, and the user's modules that it reaches, but not where its code stands."""
    content = io.BytesIO()
    _pickler(content, _Fingerprinting).dump(value)
    for file in own_files(value) if with_modules else ():
        content.write(hashlib.sha256(file.read_bytes()).digest())
    return hashlib.sha256(content.getvalue()).hexdigest()[:32]


def own_files(value: object) -> list[Path]:
    """Returns the files of the user's modules that a value reaches."""
    pickler = _pickler(io.BytesIO(), _Fingerprinting)
    pickler.dump(value)
    return _modules.own_files(pickler.modules)


def _pickler(file: io.BytesIO, habits: type) -> Any:
    pickler = type("Pickler", (habits, _libraries.load("cloudpickle").CloudPickler), {})(file)
    pickler.modules = set()
    return pickler


class _Copying:
    def reducer_override(self, value: Any) -> Any:
        # It would go by its name, which another process cannot find in a script or a notebook.
        if isinstance(value, _CACHED) and (value.__module__ == "__main__" or "<locals>" in value.__qualname__):
            return _cached, (value.__wrapped__, value.cache_info().maxsize)
        return super().reducer_override(value)  # type: ignore[misc]


class _Fingerprinting(_Copying):
    modules: set[str]

    def reducer_override(self, value: Any) -> Any:
        reduced = super().reducer_override(value)
        if reduced is NotImplemented:
            self.modules.add(value.__module__ if isinstance(value, (types.FunctionType, type, _CACHED)) else "")
        elif isinstance(value, types.FunctionType):
            self.modules.update(_modules.imported_by(value.__code__, value.__globals__.get("__package__") or ""))
            # Without the file that it stands in.
            return reduced[0], reduced[1][:1], *reduced[2:]
        elif isinstance(value, type) and len(reduced) > 2:
            # Without the random number by which cloudpickle tells classes apart.
            members = {name: member for name, member in reduced[2][0].items() if name not in _NOTES}
            return reduced[0], (value.__name__, value.__bases__), members
        return reduced

    def persistent_id(self, value: Any) -> Any:
        if isinstance(value, types.CodeType):
            return value.co_code, value.co_consts, value.co_names, value.co_varnames, value.co_freevars
        if type(value) in (set, frozenset) and all(isinstance(member, str) for member in value):
            return sorted(value)
        if type(value) is str:
            # Whether two equal texts are one object differs from process to process.
            return value.encode(errors="surrogatepass")
        if isinstance(value, types.ModuleType):
            self.modules.add(value.__name__)
        return None


def _cached(function: Any, size: int | None) -> Any:
    return functools.lru_cache(size)(function)
