"""Finds the markers in the README and the docs, and replaces the table under each."""

import json
import re
from pathlib import Path

from folder import Folder, Mistake
from tables import Table

MARKED = re.compile(r"^(<!-- results (.*?) -->\n)((?:\|[^\n]*\n?)*)", re.MULTILINE | re.DOTALL)


def rewritten(root: Path, folders: dict[str, Folder]) -> dict[Path, str]:
    """Returns each page's new text. The tables of other experiments stay as they are."""
    return {page: _page(page, folders) for page in [root / "README.md", *sorted(root.glob("docs/*.md"))]}


def _page(page: Path, folders: dict[str, Folder]) -> str:
    text = page.read_text(encoding="utf-8")

    def refreshed(marked: re.Match[str]) -> str:
        try:
            table = Table(**json.loads(marked[2]))
            return marked[1] + (table.markdown(folders[table.of]) if table.of in folders else marked[3])
        except (Mistake, TypeError, ValueError) as fault:
            line = text.count("\n", 0, marked.start()) + 1
            raise Mistake(f"{page}:{line}: the marker is wrong: {fault}") from fault

    return MARKED.sub(refreshed, text)
