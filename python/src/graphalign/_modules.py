"""Finds the user's own modules that some code reaches, without importing any."""
from __future__ import annotations

import dis
import importlib.machinery
import importlib.util
import sys
import sysconfig
import types
from collections.abc import Iterable, Iterator
from pathlib import Path

_IMPORTS_BY_TEXT = {"import_module", "__import__"}


def own_files(names: Iterable[str]) -> list[Path]:
    """Returns the files of these modules, of their packages and of all that they import, but for installed ones."""
    found: dict[str, Path | None] = {}
    waiting = list(names)
    while waiting:
        name = waiting.pop()
        if not name or name in found:
            continue
        file = found[name] = _own_file(name)
        package = name.rpartition(".")[0]
        waiting.append(package)
        if file is not None:
            waiting += _held_by(name)
            waiting += _imported_in(file, name if file.stem == "__init__" else package)
    return [file for _, file in sorted(found.items()) if file is not None]


def imported_by(code: types.CodeType, package: str) -> Iterator[str]:
    """Yields what may be the names of modules that the code imports, inside its functions too."""
    steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
    for level, members, step in zip(steps, steps[1:], steps[2:]):
        if step.opname == "IMPORT_NAME":
            start = package.rsplit(".", level.argval - 1)[0] if level.argval else ""
            name = ".".join(filter(None, (start, step.argval)))
            yield from (name, *(f"{name}.{member}" for member in members.argval or ()))
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from imported_by(constant, package)
        elif isinstance(constant, str) and _IMPORTS_BY_TEXT & set(code.co_names):
            yield package + constant if constant.startswith(".") else constant


def _imported_in(file: Path, package: str) -> Iterable[str]:
    try:
        return imported_by(compile(file.read_bytes(), str(file), "exec", dont_inherit=True), package)
    except (SyntaxError, ValueError):
        # It is compiled, or its run will say what is wrong with it.
        return ()


def _held_by(name: str) -> Iterator[str]:
    """Yields where a loaded module's values come from, however it got them."""
    for value in list(getattr(sys.modules.get(name), "__dict__", {}).values()):
        if issubclass(type(value), types.ModuleType):
            yield value.__name__
        elif issubclass(type(value), (types.FunctionType, type)):
            yield str(value.__module__)


def _own_file(name: str) -> Path | None:
    file = Path(getattr(_spec(name), "origin", None) or "").absolute()
    is_installed = {"site-packages", "dist-packages"} & set(file.parts) or file.is_relative_to(
        sysconfig.get_path("stdlib"))
    return file if not is_installed and file.is_file() else None


def _spec(name: str) -> importlib.machinery.ModuleSpec | None:
    package, _, last = name.rpartition(".")
    if name == "__main__" or not last.isidentifier():
        return None
    if name in sys.modules:
        return getattr(sys.modules[name], "__spec__", None)
    if not package:
        return importlib.util.find_spec(name)
    # 'find_spec' would import the package.
    folders = getattr(_spec(package), "submodule_search_locations", None)
    return importlib.machinery.PathFinder.find_spec(last, list(folders)) if folders else None
