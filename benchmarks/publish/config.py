"""Reads a shipped config through graphalign itself, and finds the expected values in its text."""

import json
import os
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from folder import Mistake

LIBRARIES = Path(__file__).resolve().parents[2] / "cli" / "target" / "lib"
EXPECT = re.compile(r"^expect:.*\n?(?:(?![A-Za-z]).*\n?)*", re.MULTILINE)
# Comments and quoted names match too, so that a 'value:' within one is passed over.
VALUE = re.compile(r"""(?<=[\s{,])(?:#.*|"(?:\\.|[^"\\])*"|'(?:''|[^'])*'|value: +(-?[\d.]+(?:[eE][-+]?\d+)?))""")


@dataclass(frozen=True)
class Config:
    text: str
    # With every default and grid spelled out, as in a manifest.
    settings: dict[str, Any]

    @staticmethod
    def read(file: Path, data: Path) -> "Config":
        if not file.is_file():
            raise Mistake(f"there is no {file}. Give the folder of a shipped config.")
        if not LIBRARIES.is_dir():
            raise Mistake("graphalign is not built. Run 'mvn -Dquick -DskipTests package' first.")
        java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else Path("java")
        options = ["-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"]
        program = ["-cp", str(LIBRARIES / "*"), str(Path(__file__).with_name("Resolve.java"))]
        done = subprocess.run([java, *options, *program, file, data], capture_output=True, encoding="utf-8")
        if done.returncode:
            raise Mistake(done.stderr.strip())
        return Config(file.read_bytes().decode("utf-8"), json.loads(done.stdout))

    def differences(self, settings: dict[str, Any]) -> list[str]:
        """Returns the keys in which another config differs. What it expects changes no run."""
        keys = (self.settings.keys() | settings.keys()) - {"expect"}
        return sorted(key for key in keys if _plain(self.settings.get(key)) != _plain(settings.get(key)))

    def entries(self) -> list[tuple[dict[str, Any], slice]]:
        """Returns each entry of 'expect', and the place of its value in the text."""
        entries = self.settings.get("expect", [])
        section = EXPECT.search(self.text)
        values = [found for found in VALUE.finditer(self.text, *section.span()) if found[1]] if section else []
        if [float(found[1]) for found in values] != [entry["value"] for entry in entries]:
            raise Mistake(f"{self.settings['name']}: write each value of 'expect' plainly, as in 'value: 0.5'.")
        return [(entry, slice(*found.span(1))) for entry, found in zip(entries, values)]


def _plain(setting: Any) -> Any:
    """Spells each path to a file in one way."""
    if isinstance(setting, dict):
        return {key: _plain(part) for key, part in setting.items()}
    if isinstance(setting, list):
        return [_plain(part) for part in setting]
    return os.path.realpath(setting) if isinstance(setting, str) and os.path.isabs(setting) else setting
