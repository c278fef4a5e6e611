"""One JVM, and the requests and replies that pass over its standard streams."""
from __future__ import annotations

import collections
import contextlib
import io
import json
import os
import queue
import subprocess
import threading
import time
import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, cast

from . import _java
from ._errors import RunError

Listener = Callable[[str, Any], None]

_MARK = b"\x1egraphalign "
_SECONDS_TO_END = 6
_SECONDS_DEAF = 0.1
_LAST_LINES = 40
_TERMINATED = 143
# A JVM that got SIGTERM while idle may still take up a request before it ends.
_SECONDS_TO_OBEY = 2
# This collector has no threads of its own, and gives memory back. A crash leaves no files.
_OPTIONS = ["-XX:+UseSerialGC", "-XX:-ShrinkHeapInSteps", "-XX:-UsePerfData", "-XX:+ErrorFileToStderr"]

_living: weakref.WeakSet[Jvm] = weakref.WeakSet()
# A fork in the middle of a start would take pipes along that nobody could close.
_starting = threading.RLock()


class Ended(RunError):
    """The JVM ended before it answered."""

    begun = False


class Jvm:
    """A JVM that answers one request at a time, and ends when its input does."""

    def __init__(self, options: Sequence[str], variables: Mapping[str, str], folder: str | None = None) -> None:
        command = [*_java.command("ResidentMain", [*_OPTIONS, *options]), _MARK.decode()]
        with _starting:
            # In a session of its own, it does not get the Ctrl-C that is typed between calls.
            self._process = subprocess.Popen(
                command, bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                cwd=folder, env={**_java.environment(), **variables}, start_new_session=True)
            self._input = cast(io.FileIO, self._process.stdin)
            self._output = cast(io.FileIO, self._process.stdout)
            self._lines = io.BufferedReader(self._output, 1 << 16)
            _living.add(self)

    def ask(self, args: Sequence[str], files: Mapping[str, bytes], interactive: bool,
            listener: Listener) -> tuple[int, str]:
        """Runs a command line, and returns its exit status and its output. After any exception, close the JVM."""
        sizes = {name: len(content) for name, content in files.items()}
        line = json.dumps({"args": args, "sizes": sizes, "interactive": interactive}) + "\n"
        try:
            for content in (line.encode(), *files.values()):
                rest = memoryview(content)
                while rest:
                    rest = rest[self._input.write(rest):]
        except OSError:
            # Its output will say why it has ended.
            self._input.close()
        return self._await_end(listener)

    def _await_end(self, listener: Listener) -> tuple[int, str]:
        begun = False
        end: tuple[int, str] | None = None
        asked = time.monotonic()
        printed: collections.deque[str] = collections.deque(maxlen=_LAST_LINES)
        for line in self._reply():
            if line.startswith(_MARK) and line.endswith(b"\n"):
                kind, value = json.loads(line[len(_MARK):])
                begun = True
                if kind == "ended":
                    end = value[0], value[1]
                else:
                    listener(kind, value)
            elif line.strip():
                printed.append(line.decode(errors="replace"))
                listener("progress", printed[-1])
        if end is not None:
            return end
        at_once = time.monotonic() - asked < _SECONDS_TO_OBEY
        self.close()
        ended = Ended(f"Java ended with status {self._process.returncode} before it answered. If the system "
                      f"stopped it, memory may have run out.\n{''.join(printed)}".rstrip())
        ended.begun = begun and not (at_once and self._process.returncode == _TERMINATED)
        raise ended

    def _reply(self) -> Iterator[bytes]:
        """Yields the lines of one reply. A thread reads them, since Windows cannot interrupt a read."""
        lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()

        def read() -> None:
            with contextlib.suppress(OSError, ValueError):
                for line in self._lines:
                    lines.put(line)
                    if line.startswith(_MARK + b'["ended"') and line.endswith(b"\n"):
                        break
            lines.put(b"")

        reader = threading.Thread(target=read, daemon=True)
        reader.start()
        while True:
            with contextlib.suppress(queue.Empty):
                line = lines.get(timeout=_SECONDS_DEAF)
                if not line:
                    # A thread that lived on would make the user's next fork unsafe.
                    return reader.join()
                yield line

    def close(self) -> None:
        """Ends the JVM, whatever it is doing, with all that it started."""
        self._close_pipes()
        try:
            self._process.wait(_SECONDS_TO_END)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def _close_pipes(self) -> None:
        # Not through the buffer, whose lock another thread may hold.
        self._input.close()
        self._output.close()

    def disown(self) -> None:
        """Lets go of a JVM that belongs to the process from which this one was forked."""
        self._close_pipes()
        self._process.returncode = 0


def _after_fork_in_child() -> None:
    global _starting
    _starting = threading.RLock()
    for jvm in list(_living):
        jvm.disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=lambda: _starting.acquire(),
        after_in_parent=lambda: _starting.release(),
        after_in_child=_after_fork_in_child)
