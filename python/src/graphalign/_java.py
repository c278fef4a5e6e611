"""How the package's own Java runtime is started. The options are those of the zip's ``bin/graphalign``."""
from __future__ import annotations

import functools
import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from ._errors import RunError

BUNDLE = Path(__file__).resolve().parent / "_bundle"


def command(main_class: str, options: Sequence[str]) -> list[str]:
    java = BUNDLE / "runtime" / "bin" / ("java.exe" if os.name == "nt" else "java")
    if not java.is_file():
        raise RunError(f"{java} is missing. Install the package with pip, which builds it.")
    return [
        str(java),
        *options,
        "--enable-native-access=ALL-UNNAMED",
        "-Dsun.misc.unsafe.memory.access=allow",
        "-Djava.awt.headless=true",
        "-Dguice_bytecode_gen_option=DISABLED",
        *os.environ.get("GRAPHALIGN_JAVA_OPTS", "").split(),
        "-cp",
        str(BUNDLE / "lib" / "*"),
        "org.graphalign.cli.internal." + main_class,
    ]


def environment() -> dict[str, str]:
    """Java takes file names in the locale's encoding, which in a bare or missing locale is ASCII."""
    # As it loads, OpenBLAS would start a thread for each core, and end the process if a login node refused one.
    variables = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    if sys.platform == "linux" and sys.getfilesystemencoding() in ("utf-8", "ascii"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def page_options() -> list[str]:
    """Asks for huge pages where Linux has them. Elsewhere the flag would print a warning."""
    try:
        setting = Path("/sys/kernel/mm/transparent_hugepage/enabled").read_text()
    except OSError:
        return []
    return ["-XX:+UseTransparentHugePages"] if "[madvise]" in setting else []


def heap_options(args: Sequence[str]) -> list[str]:
    """Sizes the heap by the arguments' ``--memory``. If that is no size, Java says what is wrong with it."""
    options = ["-XX:MaxRAMPercentage=75"]
    if list(args[:1]) == ["run"]:
        # A sweep's memory goes to its worker, and this JVM stays small beside it.
        return [*options, "-Xms32m"]
    for previous, arg in zip(["", *args], args):
        if previous == "--memory" or arg.startswith("--memory="):
            options += _heap_option(arg.removeprefix("--memory="))
    return options


@functools.cache
def _heap_option(size: str) -> list[str]:
    asked = subprocess.run([*command("HeapOption", ["-XX:TieredStopAtLevel=1"]), size], capture_output=True, text=True)
    return [word for word in asked.stdout.split() if word.startswith("-Xmx")]


def is_terminal() -> bool:
    return sys.stderr is not None and sys.stderr.isatty() and os.environ.get("TERM", "dumb") != "dumb"
