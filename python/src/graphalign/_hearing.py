"""Turns what Java says during a call into progress, warnings and exceptions."""
from __future__ import annotations

import sys
import warnings
from typing import Any

from . import _java, _program
from ._errors import InputError, Notice, RunError

_ERASE_LINE = "\r\033[K"
_BAD_INPUT = 2


class Hearing:
    """What one call has been told. Notices wait for its end, unless it takes long enough to show progress."""

    def __init__(self, progress: bool) -> None:
        self.interactive = progress and (_java.is_terminal() or "ipykernel" in sys.modules)
        self.values: dict[str, Any] = {}
        self.notices: list[str] = []
        self.warns = True
        self.own_jobs: list[str] = []
        self._progress = progress
        self._warned = 0
        self._width = 0
        self._last_text = ""

    def __call__(self, kind: str, value: Any) -> None:
        if kind == "notice":
            for name, (placeholder, *_) in _program.ON_REQUEST.items():
                if self.own_jobs and f"lacks {{{placeholder}}}" in value:
                    value += f" A function needs a parameter named `{name}`."
            self.notices += [] if value in self.notices or self._shows_own_job(value) else [value]
        elif kind == "progress":
            self._show(value)
        else:
            self.values[kind] = value

    def _shows_own_job(self, notice: str) -> bool:
        """A sweep shows each line that runs a program. That of the caller's own function is no news."""
        return any(job in notice.partition(" runs a program: ")[2] for job in self.own_jobs)

    def _show(self, text: str) -> None:
        # A notebook knows the carriage return, but not the code that erases.
        for place, part in enumerate(text.split(_ERASE_LINE)):
            if place > 0:
                self.erase()
            if part:
                self._last_text = (self._last_text + part)[-10_000:]
                if self._progress:
                    self._warn()
                    self._write(part)

    def _write(self, text: str) -> None:
        self._width = len(text.rpartition("\n")[2]) + (0 if "\n" in text else self._width)
        if sys.stderr is not None:
            sys.stderr.write(text)
            sys.stderr.flush()

    def erase(self) -> None:
        if self._width:
            self._write("\r" + " " * self._width + "\r")
            self._width = 0

    def _warn(self) -> None:
        while self.warns and self._warned < len(self.notices):
            self._warned += 1
            self.erase()
            warnings.warn(self.notices[self._warned - 1], Notice, _levels_to_the_user())

    def conclude(self, status: int) -> None:
        """Warns of the notices, and raises what an exit status other than 0 stands for."""
        self._warn()
        if status != 0:
            message = self.values.get("failed") or "the run failed:\n" + self._last_text.rstrip()
            raise (InputError if status == _BAD_INPUT else RunError)(message)


def _levels_to_the_user() -> int:
    frame, level = sys._getframe(1), 1
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level
