"""What ``align`` returns."""
from __future__ import annotations

import html
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from . import _libraries
from ._call import StrPath
from ._errors import InputError
from ._view import View


class Result:
    """An alignment, in terms of the nodes that went in. Printing it gives the summary, and a notebook the verdict.

    ``summary`` has the summary's figures by name, and ``notices`` what was warned of.
    """

    __module__ = "graphalign"

    def __init__(self, sources: list[Any], targets: list[Any], scores: list[float], summary: dict[str, Any],
                 text: str, notices: list[str], view: View) -> None:
        self._sources = sources
        self._targets = targets
        self._scores = scores
        self._text = text.rstrip()
        self._view = view
        self.summary = summary
        self.notices = notices

    @property
    def rows(self) -> Iterator[tuple[Any, Any, float]]:
        """Each matched source node with its partner and the score, and after it its further candidates."""
        return zip(self._sources, self._targets, self._scores)

    @cached_property
    def mapping(self) -> dict[Any, Any]:
        """The partner of each source node that has one."""
        return self._first(self._targets)

    @cached_property
    def scores(self) -> dict[Any, float]:
        """The score of each source node's pair. Cascade's is the probability that the pair is right."""
        return self._first(self._scores)

    @cached_property
    def candidates(self) -> dict[Any, list[tuple[Any, float]]]:
        """For each matched source node, up to ``top`` target nodes with their scores, its partner first."""
        ranked: dict[Any, list[tuple[Any, float]]] = {}
        for source, target, score in self.rows:
            ranked.setdefault(source, []).append((target, score))
        return ranked

    def _first(self, values: list[Any]) -> dict[Any, Any]:
        first = dict(zip(self._sources, values))
        if len(first) < len(values):
            first.update(zip(reversed(self._sources), reversed(values)))
        return first

    def to_pandas(self) -> Any:
        """Returns the rows as a ``DataFrame`` with the columns ``source``, ``target`` and ``score``."""
        pandas = _libraries.load("pandas")

        def column(nodes: list[Any]) -> Any:
            # Left to itself, pandas would turn the ints among floats into floats.
            return pandas.Series(nodes, dtype=None if len(set(map(type, nodes))) == 1 else object)

        return pandas.DataFrame({"source": column(self._sources), "target": column(self._targets),
                                 "score": pandas.Series(self._scores, dtype=float)})

    @property
    def verdict(self) -> str:
        """Whether to believe the alignment, how the graphs differ and what the aligner learnt, in plain words."""
        return self._view.verdict("text").rstrip()

    def write_report(self, path: StrPath) -> None:
        """Writes a page of HTML: the verdict, a picture, each pair's reasons, and what to check next."""
        self._view.write("report", path)

    def write_merged(self, path: StrPath) -> None:
        """Writes the union of the graphs as GraphML."""
        self._view.write("merged", path)

    def write_differences(self, path: StrPath) -> None:
        """Writes the edges that only one graph has: TSV, or CSV by the extension."""
        self._view.write("differences", path)

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        try:
            return self._view.verdict("html")
        except InputError as changed:
            return f"<pre>{html.escape(self._text)}\nNo verdict: {html.escape(str(changed))}</pre>"
