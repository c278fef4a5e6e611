"""Copies a function to another Python process, even from a notebook, a script or another function.

What can be imported goes by its name, as in ``pickle``, and the rest by value. That is cloudpickle's idea, in small,
since the package installs with no dependencies and needs a fingerprint that is the same in every process.
"""
from __future__ import annotations

import dataclasses
import enum
import functools
import hashlib
import importlib
import io
import marshal
import pickle
import sys
import types
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from . import _modules

_MADE_WITH_THE_CLASS = ("__dict__", "__weakref__", "_abc_impl", "__slots__")
# Newer Pythons note these for tools. They differ with where the class stands, or cannot be copied.
_NOTES = ("__firstlineno__", "__static_attributes__", "__annotate_func__", "__annotations_cache__")
_CACHED = type(functools.lru_cache(print))
_EMPTY_CELL = types.CellType()


def dumps(value: object) -> bytes:
    content = io.BytesIO()
    _Pickler(content).dump(value)
    return content.getvalue()


def fingerprint(value: object, with_modules: bool = True) -> str:
    """Hashes a value's code and data, and the user's modules that it reaches, but not where its code stands."""
    content = io.BytesIO()
    _Fingerprinter(content).dump(value)
    for file in own_files(value) if with_modules else ():
        content.write(hashlib.sha256(file.read_bytes()).digest())
    return hashlib.sha256(content.getvalue()).hexdigest()[:32]


def own_files(value: object) -> list[Path]:
    """Returns the files of the user's modules that a value reaches."""
    pickler = _Fingerprinter(io.BytesIO())
    pickler.dump(value)
    return _modules.own_files(pickler.modules)


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        # The functions of one module share their globals.
        self._namespaces: dict[int, dict[str, Any]] = {}

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, (types.FunctionType, type, _CACHED)) and not _is_importable(value):
            return self._by_value(value)
        if isinstance(value, types.ModuleType):
            return importlib.import_module, (value.__name__,)
        if isinstance(value, types.CodeType):
            return marshal.loads, (marshal.dumps(value),)
        if type(value) in (staticmethod, classmethod):
            return type(value), (value.__func__,)
        if type(value) is property:
            return property, (value.fget, value.fset, value.fdel)
        if isinstance(value, types.MappingProxyType):
            return _read_only, (dict(value),)
        if type(value).__module__ == "dataclasses":
            # Its markers are known by their identity.
            return next(((getattr, (dataclasses, name)) for name, marker in vars(dataclasses).items()
                         if marker is value), NotImplemented)
        return NotImplemented

    def _by_value(self, value: Any) -> Any:
        """Makes a bare object first and fills it in later, so that it may refer to itself."""
        if isinstance(value, types.FunctionType):
            namespace = self._namespaces.setdefault(id(value.__globals__), {"__name__": value.__module__})
            return _bare_function, (value.__code__, namespace), _function_state(value), None, None, _fill_function
        if isinstance(value, _CACHED):
            return _cached, (value.__wrapped__, value.cache_info().maxsize)
        if value.__module__ == "builtins":
            return NotImplemented
        members = {name: member for name, member in vars(value).items()
                   if name not in _MADE_WITH_THE_CLASS + _NOTES and not isinstance(member, types.MemberDescriptorType)}
        if issubclass(value, enum.Enum):
            methods = {name: member for name, member in members.items() if not name.startswith("_")
                       and isinstance(member, (types.FunctionType, property, staticmethod, classmethod))}
            constants = [(name, member.value) for name, member in value.__members__.items()]
            return value.__bases__[-1], (value.__name__, constants), methods, None, None, _fill_class
        slots = {key: vars(value)[key] for key in ("__slots__", "__orig_bases__") if key in vars(value)}
        return type(value), (value.__name__, value.__bases__, slots), members, None, None, _fill_class


class _Fingerprinter(_Pickler):
    def __init__(self, file: io.BytesIO) -> None:
        super().__init__(file)
        self.modules: set[str] = set()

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
        elif isinstance(value, (types.FunctionType, type, _CACHED)) and _is_importable(value):
            self.modules.add(value.__module__)
        elif isinstance(value, types.FunctionType):
            self.modules.update(_modules.imported_by(value.__code__, value.__globals__.get("__package__") or ""))
        return None


def _is_importable(value: Any) -> bool:
    module = sys.modules.get(value.__module__)
    is_found_again = getattr(module, "__spec__", None) is not None and value.__module__ != "__main__"
    return is_found_again and functools.reduce(
        lambda owner, name: getattr(owner, name, None), value.__qualname__.split("."), module) is value


def _names(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names(constant)


def _function_state(function: types.FunctionType) -> dict[str, Any]:
    names = dict.fromkeys(_names(function.__code__))
    used = {name: function.__globals__[name] for name in names if name in function.__globals__}
    cells = {place: cell.cell_contents for place, cell in enumerate(function.__closure__ or ())
             if cell != _EMPTY_CELL}
    # After 'import a.b' the code names only 'a'.
    packages = [value.__name__ + "." for value in (*used.values(), *cells.values())
                if isinstance(value, types.ModuleType)]
    parts = [module for name, module in sorted(sys.modules.copy().items()) for package in packages
             if name.startswith(package) and all(part in names for part in name[len(package):].split("."))]
    kept = ("__name__", "__qualname__", "__module__", "__defaults__", "__kwdefaults__", "__dict__")
    return {"globals": used, "cells": cells, "parts": parts, "kept": {key: getattr(function, key) for key in kept}}


def _bare_function(code: types.CodeType, namespace: dict[str, Any]) -> types.FunctionType:
    namespace.setdefault("__builtins__", __builtins__)
    return types.FunctionType(code, namespace, closure=tuple(types.CellType() for _ in code.co_freevars))


def _fill_function(function: types.FunctionType, state: dict[str, Any]) -> None:
    function.__globals__.update(state["globals"])
    for place, cell in enumerate(function.__closure__ or ()):
        if place in state["cells"]:
            cell.cell_contents = state["cells"][place]
    _fill_class(function, state["kept"])


def _fill_class(owner: object, members: dict[str, Any]) -> None:
    for name, member in members.items():
        setattr(owner, name, member)


def _cached(function: Any, size: int | None) -> Any:
    return functools.lru_cache(size)(function)


def _read_only(content: dict[Any, Any]) -> Any:
    return types.MappingProxyType(content)
