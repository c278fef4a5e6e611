"""Turns attributes, embeddings and annotations that come apart from a graph into bytes that Java reads."""
from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from . import _libraries
from ._errors import InputError
from ._graphs import as_numbers, by_key
from ._nodes import Nodes
from ._packet import node_columns, packet


def convert(value: Any, name: str, nodes: Nodes) -> bytes:
    columns: Iterable[tuple[Any, Any]]
    if _libraries.is_array(value) or _libraries.is_sparse(value):
        names, columns = nodes.in_order(value.shape[0]), _matrix_columns(value, name, nodes)
    elif _libraries.is_frame(value):
        names, columns = list(map(nodes.admit, value.index)), value.items()
    elif _libraries.is_series(value):
        names, columns = list(map(nodes.admit, value.index)), [(value.name or "value", value)]
    elif isinstance(value, Mapping):
        records = [cell if isinstance(cell, Mapping) else {"value": cell} for cell in value.values()]
        names, columns = list(map(nodes.admit, value)), by_key(records).items()
    else:
        raise InputError(f"{name}: an object of type {type(value).__name__} is no table of nodes. Give a dict by node, "
                         "a pandas table indexed by node, a matrix with a row for each node, or a file's path.")
    return packet(names, attributes=[column for key, cells in columns for column in node_columns(key, cells)])


def _matrix_columns(matrix: Any, name: str, nodes: Nodes) -> list[tuple[str, Any]]:
    array = matrix.toarray() if _libraries.is_sparse(matrix) else matrix
    array = array if array.dtype.kind in "UO" else as_numbers(array, name)
    if array.ndim not in (1, 2) or nodes.count not in (None, len(array)):
        raise InputError(f"{name}: the matrix has the shape {array.shape}, but needs a row for each of the graph's "
                         f"{nodes.count} nodes, in their order.")
    return [(f"column {place}", cells) for place, cells in enumerate([array] if array.ndim == 1 else array.T, 1)]
