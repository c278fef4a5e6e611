"""What ``align`` returns."""
from __future__ import annotations

import html
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from . import _libraries


class Result:
    """An alignment, in terms of the nodes that went in. Printing it gives the summary.

    ``summary`` has the summary's figures by name, and ``notices`` what was warned of.
    """

    __module__ = "graphalign"

    def __init__(self, sources: list[Any], targets: list[Any], scores: list[float], summary: dict[str, Any],
                 text: str, notices: list[str]) -> None:
        self._sources = sources
        self._targets = targets
        self._scores = scores
        self._text = text.rstrip()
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

    def __repr__(self) -> str:
        return self._text

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self._text)}</pre>"
