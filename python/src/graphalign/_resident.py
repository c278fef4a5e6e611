"""The JVM that stays between calls, and which a process's threads take turns to use."""
from __future__ import annotations

import atexit
import os
import threading
from collections.abc import Mapping, Sequence

from . import _java
from ._jvm import Ended, Jvm, Listener

_SETTINGS = ("GRAPHALIGN_JAVA_OPTS", "GRAPHALIGN_BACKEND", "JAVA_TOOL_OPTIONS")


class _Resident:
    def __init__(self) -> None:
        self.turn = threading.Lock()
        self._jvm: Jvm | None = None
        self._settings: object = None
        self._surroundings: object = None

    def prepare(self, args: Sequence[str] | None, folder: str | None) -> Jvm:
        """A JVM cannot change its heap, folder or environment, so it is replaced if a call needs others."""
        options = _java.heap_options(args or [])
        settings = (options, [os.environ.get(name) for name in _SETTINGS])
        if (args is not None and settings != self._settings) or (
                folder is not None and _surroundings(folder) != self._surroundings):
            self.close()
        if self._jvm is None:
            self._settings, self._surroundings = settings, _surroundings(folder or os.curdir)
            self._jvm = Jvm(options, {}, folder)
        return self._jvm

    def close(self) -> None:
        jvm, self._jvm = self._jvm, None
        if jvm is not None:
            jvm.close()


def _surroundings(folder: str) -> object:
    found = os.stat(folder)
    return found.st_dev, found.st_ino, os.environ.get("PATH")


def ask(args: Sequence[str], files: Mapping[str, bytes], interactive: bool, listener: Listener,
        folder: str | None) -> tuple[int, str]:
    """Runs a command line. It has a folder only if it names files or programs from there."""
    resident = _resident
    # A question about a table is answered by any JVM.
    sized_by = None if args[0] == "roles" else args
    with resident.turn:
        try:
            try:
                return resident.prepare(sized_by, folder).ask(args, files, interactive, listener)
            except Ended as ended:
                if ended.begun:
                    raise
            # It had died between calls.
            resident.close()
            return resident.prepare(sized_by, folder).ask(args, files, interactive, listener)
        except BaseException:
            # Ctrl-C, as a rule. Only the JVM's end is sure to stop every aligner.
            resident.close()
            raise


def _start_afresh() -> None:
    global _resident
    _resident = _Resident()


_resident = _Resident()
atexit.register(lambda: _resident.close())
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)
