"""Fails if a test was skipped that allowed-skips.txt does not list.

GRAPHALIGN_NO_SHARED=1 says that ../shared is absent, and excuses the tests that were skipped for that reason.
"""

import argparse
import os
import sys
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple, Optional
from xml.etree import ElementTree

NO_SHARED = "../shared is absent"


class Test(NamedTuple):
    """A test or a group of them, and why it was skipped, if it was."""

    owner: str
    name: str
    skipped: Optional[str]

    def __str__(self) -> str:
        return f"{self.owner}#{self.name}: {self.skipped}"


def tests_in(report: Path) -> list[Test]:
    """Reads a JUnit XML file, as pytest, Node.js and Surefire write it, or a folder of the JUnit Platform's events."""
    files = sorted(report.rglob("*.xml")) if report.is_dir() else [report]
    roots = [ElementTree.parse(file).getroot() for file in files]
    return [test for root in roots for test in (_events(root) if root.tag.endswith("}events") else _cases(root))]


def _cases(root: ElementTree.Element) -> Iterator[Test]:
    for case in root.iter("testcase"):
        skip = case.find("skipped")
        reason = None if skip is None else _reason(skip.get("message") or skip.text or "")
        yield Test(case.get("classname", ""), case.get("name", ""), reason)


def _events(root: ElementTree.Element) -> Iterator[Test]:
    results = {event.get("id"): event.find("{*}result") for event in root.findall("{*}finished")}
    places: dict[Optional[str], tuple[str, str]] = {}
    for event in root.findall("{*}started"):
        source = event.find("{*}sources/*[@className]")
        place = places.get(event.get("parentId"))
        if source is not None:
            place = source.attrib["className"], source.get("methodName", "")
        result = results.get(event.get("id"))
        if place and result is not None:
            places[event.get("id")] = place
            is_skipped = result.get("status") in ("SKIPPED", "ABORTED")
            yield Test(*place, _reason("".join(result.itertext())) if is_skipped else None)


def _reason(text: str) -> str:
    return text.strip().partition("\n")[0].split("Assumption failed: ", 1)[-1]


def faults(reports: list[Path], sources: list[Path], allowed: list[str]) -> Iterator[str]:
    owners = set()
    for report in reports:
        tests = tests_in(report)
        owners |= {test.owner for test in tests}
        if not tests:
            yield f"{report} holds no test."
        for skip in dict.fromkeys(test for test in tests if test.skipped is not None):
            if any(fnmatchcase(str(skip), pattern) for pattern in allowed):
                print(f"skips: allowed: {skip}")
            else:
                yield f"not allowed: {skip}"
    for root in sources:
        for file in sorted(root.rglob("*Test.java")):
            if ".".join(file.relative_to(root).with_suffix("").parts) not in owners:
                yield f"{file} did not run."


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("reports", nargs="+", type=Path, metavar="REPORT", help="an XML report, or a folder of them")
    parser.add_argument("--sources", nargs="+", type=Path, default=[], help="folders whose every *Test.java must run")
    flags = parser.parse_args()
    listing = Path(__file__).with_name("allowed-skips.txt")
    allowed = [line for line in listing.read_text(encoding="utf-8").splitlines() if line and not line.startswith("#")]
    if os.environ.get("GRAPHALIGN_NO_SHARED") == "1":
        allowed.append(f"*: {NO_SHARED}")
    found = list(faults(flags.reports, flags.sources, allowed))
    for fault in found:
        print(f"skips: {fault}", file=sys.stderr)
    if found:
        print(f"skips: make these tests run, or list a skip that must stay in {listing}.", file=sys.stderr)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
