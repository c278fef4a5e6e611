"""Carries result folders into the repository: the docs' tables and diagram, and the configs' expected scores."""

import argparse
import sys
from pathlib import Path

import expectations
import pages
import reliability
from folder import Folder, Mistake


def replace(file: Path, text: str) -> None:
    """Writes the file whole or not at all, and names it if that changes it."""
    if not file.exists() or text.encode() != file.read_bytes():
        draft = file.with_name(file.name + ".part")
        draft.write_bytes(text.encode())
        draft.replace(file)
        print(file)


def main() -> int:
    parser = argparse.ArgumentParser(prog="benchmarks/publish", description=__doc__)
    parser.add_argument("what", choices=["tables", "expect", "reliability"])
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER", help="the results of a shipped config")
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parents[2], help="the checkout to change")
    parser.add_argument("--data-dir", type=Path, default=Path(), help="the data folder that the runs were given")
    parser.add_argument("--accept", action="store_true", help="let 'expect' write a value that is worse than the old")
    flags = parser.parse_args()
    try:
        folders = {folder.name: folder for folder in map(Folder.read, flags.folders)}
        if len(folders) < len(flags.folders):
            raise Mistake("two folders hold the same experiment. Give one of them.")
        if flags.what == "reliability":
            curves = reliability.pooled(flags.folders, flags.data_dir)
            texts = {flags.root / "docs" / "figures" / "reliability.svg": reliability.diagram(curves)}
        elif flags.what == "expect":
            texts = expectations.rewritten(flags.root, folders, flags.data_dir, flags.accept)
        else:
            texts = pages.rewritten(flags.root, folders)
        for file, text in texts.items():
            replace(file, text)
    except (Mistake, OSError) as mistake:
        print(f"publish: {mistake}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
