"""Turns known pairs, priors, truths and mappings into bytes that Java reads."""
from __future__ import annotations

import numbers
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from . import _frames, _libraries
from ._call import plain
from ._errors import InputError
from ._graphs import as_numbers, entries, is_all_numbers
from ._nodes import Nodes, coded
from ._packet import packet, row_column
from ._result import Result

Row = tuple[Any, Any, Any]


@dataclass(frozen=True)
class Pairs:
    """Converts one argument. Its role is "known", "prior", "truth" or "mapping"."""

    role: str
    name: str
    source: Nodes
    target: Nodes
    options: Mapping[str, Any]

    def convert(self, value: Any) -> bytes:
        if isinstance(value, Result):
            return self._rows(value.rows)
        if _libraries.is_frame(value):
            return self._labelled_matrix(value) if self._is_matrix(value) else self._table(value)
        if _libraries.is_series(value):
            return self._rows(self._items(value.dropna().items()))
        if isinstance(value, Mapping):
            return self._rows(self._items(value.items()))
        if _libraries.is_sparse(value):
            return self._matrix(value)
        if _libraries.is_array(value):
            return self._array(value)
        if isinstance(value, Iterable):
            return self._rows(map(self._row, value))
        raise self._refusal(f"an object of type {type(value).__name__}")

    def _refusal(self, what: str) -> InputError:
        return InputError(f"{self.name}: {what} is no pair. Give a dict, a list of (source, target) pairs, a pandas "
                          "table, a matrix, or a file's path.")

    def _row(self, item: Any) -> Row:
        item = plain(item)
        if not isinstance(item, (tuple, list)) or len(item) not in (2, 3):
            raise self._refusal(repr(item)[:60])
        return item[0], item[1], item[2] if len(item) == 3 else None

    def _items(self, items: Iterable[tuple[Any, Any]]) -> Iterator[Row]:
        for key, value in items:
            if isinstance(value, Mapping):
                yield from ((key, partner, weight) for partner, weight in value.items())
            elif isinstance(value, (set, list)):
                yield from ((key, partner, None) for partner in value)
            elif self._is_weighted_pair(key, value):
                yield key[0], key[1], value
            elif value is not None:
                yield key, value, None

    def _is_weighted_pair(self, key: Any, value: Any) -> bool:
        """A node may be a tuple itself, and its partner a number."""
        return (self.role == "prior" and isinstance(key, tuple) and len(key) == 2
                and (key not in self.source or (isinstance(value, numbers.Real) and value not in self.target)
                     or (key[0] in self.source and key[1] in self.target)))

    def _rows(self, rows: Iterable[Row]) -> bytes:
        listed = list(rows)
        weights = [row[2] for row in listed]
        return self._packet([row[0] for row in listed], [row[1] for row in listed],
                            None if all(weight is None for weight in weights) else weights, {})

    def _packet(self, sources: Iterable[Any], targets: Iterable[Any], weights: Any, settings: dict[str, str]) -> bytes:
        names, first = coded(map(self.source.name_of, sources))
        target_names, second = coded(map(self.target.name_of, targets))
        columns = [] if weights is None else [row_column("weight", weights)]
        return packet(names, targets=target_names, first=first, second=second, columns=columns, settings=settings)

    def _table(self, frame: Any) -> bytes:
        if len(frame) == 0:
            return self._rows([])
        options = {"columns": self.options.get("prior_columns"), "prior-values": self.options.get("prior_values")}
        roles = _frames.roles(frame, self.name, self.role, options if self.role == "prior" else {})
        paired = frame[frame.iloc[:, [roles.source, roles.target]].notna().all(axis=1).to_numpy()]
        weights = paired.iloc[:, roles.weight] if 0 <= roles.weight < frame.shape[1] else None
        return self._packet(paired.iloc[:, roles.source], paired.iloc[:, roles.target], weights, roles.settings)

    def _is_matrix(self, frame: Any) -> bool:
        """Tells a frame with a column for each target node from one with a row for each pair."""
        width = frame.shape[1]
        if not is_all_numbers(frame):
            return False
        if list(frame.columns) == list(range(width)):
            return bool(width > 3 or frame.shape == (self.source.count, self.target.count))
        if self.target.count is None:
            return bool(frame.index.dtype.kind not in "iu")
        return bool(2 * sum(heading in self.target for heading in frame.columns) > width)

    def _labelled_matrix(self, frame: Any) -> bytes:
        matrix = frame.to_numpy(float, na_value=0)
        if list(frame.columns) == list(range(frame.shape[1])) and 0 not in self.target:
            return self._matrix(matrix)
        return self._entries(matrix, list(map(self.source.name_of, frame.index)),
                             list(map(self.target.name_of, frame.columns)))

    def _array(self, array: Any) -> bytes:
        fits = array.shape == (self.source.count, self.target.count)
        if array.ndim == 2 and array.shape[1] in ((2, 3) if self.role == "mapping" else (2,)) and not fits:
            return self._rows(map(self._row, array.tolist()))
        return self._partners(array) if array.ndim == 1 and array.dtype.kind in "iu" else self._matrix(array)

    def _partners(self, partners: Any) -> bytes:
        """Reads the place of each source node's partner, or -1, as SciPy's solvers give it."""
        targets = self.target.in_order(self.target.count or int(partners.max(initial=0)) + 1)
        if self.source.count not in (None, len(partners)) or partners.max(initial=0) >= len(targets):
            raise InputError(f"{self.name}: a vector needs, for each of the source's nodes in order, the place of its "
                             f"partner among the target's {len(targets)}, or -1.")
        matched, = (partners >= 0).nonzero()
        return packet(self.source.in_order(len(partners)), targets=targets, first=matched, second=partners[matched])

    def _matrix(self, matrix: Any) -> bytes:
        matrix = matrix.T if self.options.get("matrix_rows") == "target" else matrix
        shape = tuple(matrix.shape)
        wanted = (self.source.count, self.target.count)
        if len(shape) != 2 or any(count not in (None, size) for count, size in zip(wanted, shape)):
            raise InputError(
                f"{self.name}: the matrix has the shape {shape}, but needs a row for each source node and a column "
                f"for each target node, {wanted}." + (" Give its transpose." if shape[::-1] == wanted else ""))
        return self._entries(matrix, self.source.in_order(shape[0]), self.target.in_order(shape[1]))

    def _entries(self, matrix: Any, sources: Sequence[str], targets: Sequence[str]) -> bytes:
        numpy = _libraries.load("numpy")
        zero_is_best = self.role == "prior" and self.options.get("prior_values") not in (None, "weights")
        if zero_is_best and _libraries.is_array(matrix):
            first, second = numpy.indices(matrix.shape).reshape(2, -1)
            values = as_numbers(matrix, self.name).ravel()
        else:
            first, second, values = entries(matrix, self.name)
        if self.role != "prior":
            # A node's first row gives its partner.
            order = numpy.lexsort((-values.astype(float), first))
            first, second, values = (part[order[values[order] != 0]] for part in (first, second, values))
        return packet(sources, targets=targets, first=first, second=second, columns=[row_column("weight", values)])
