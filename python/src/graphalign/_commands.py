"""The commands ``graphalign`` and ``run-experiment``."""
from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
import sysconfig
from typing import NoReturn

from . import _java


def graphalign() -> NoReturn:
    _become_java(sys.argv[1:])


def run_experiment() -> NoReturn:
    _become_java(["run", *sys.argv[1:]])


def java_command(args: list[str]) -> list[str]:
    if args[:1] == ["run"]:
        options = ["-XX:+UseSerialGC", "-XX:-ShrinkHeapInSteps", *_java.heap_options(args)]
    elif args[:1] in (["list"], ["--help"]):
        # These end before the optimising compiler would pay.
        options = ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"]
    else:
        options = ["-XX:+UseParallelGC", *_java.page_options(), *_java.heap_options(args)]
    options.append(f"-Dgraphalign.terminal={str(_java.is_terminal()).lower()}")
    # Slurm's jobs call the script.
    folders = [os.path.dirname(os.path.abspath(sys.argv[0])), sysconfig.get_path("scripts")]
    script = shutil.which("graphalign", path=os.pathsep.join(folders))
    options += [f"-Dgraphalign.launcher={script}"] if script else []
    return [*_java.command("Main", options), *args]


def _become_java(args: list[str]) -> NoReturn:
    command = java_command(args)
    if os.name == "nt":
        # Windows cannot replace a process. Java gets Ctrl-C too, and ends in its own time.
        signal.signal(signal.SIGINT, lambda *ignored: None)
        sys.exit(subprocess.call(command))
    os.execve(command[0], command, _java.environment())
