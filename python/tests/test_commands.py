"""The wheel's commands start Java as the zip's do."""
import os
import shlex
import subprocess
from pathlib import Path

import pytest

from graphalign import _commands, _java

SCRIPT = Path(__file__).resolve().parents[2] / "cli/src/main/dist/bin/graphalign"


def comparable(words):
    return sorted(word for word in words if os.sep not in word)


@pytest.mark.parametrize("args", [["run", "x", "--memory", "2g"], ["list"], ["align", "--memory", "1.5 GiB"],
                                  ["score", "--memory=100m"], ["align", "--memory=1k"], ["info", "2g"]])
def test_the_options_are_those_of_the_script(args, folder, monkeypatch):
    java = folder / "bin" / "java"
    java.parent.mkdir()
    heap = shlex.join(_java.command("HeapOption", []))
    java.write_text(f'#!/bin/sh\ncase $4 in *HeapOption) exec {heap} "$5" ;; esac\nprintf "%s\\n" "$@"\n')
    java.chmod(0o755)
    monkeypatch.setenv("JAVA_HOME", str(folder))
    monkeypatch.setenv("TERM", "dumb")
    monkeypatch.setenv("GRAPHALIGN_JAVA_OPTS", "-Da=1 -Db=*")
    printed = subprocess.run(["sh", SCRIPT, *args], capture_output=True, text=True, check=True).stdout
    assert comparable(_commands.java_command(args)) == comparable(printed.splitlines())


def test_the_heap_follows_any_spelling_of_a_size():
    assert _java.heap_options(["align", "--memory", "1.5 GiB"])[-1] == "-Xmx1536m"
    assert _java.heap_options(["align", "--memory=1k"]) == _java.heap_options(["align"])
