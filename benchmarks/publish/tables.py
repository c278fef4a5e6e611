"""Makes the Markdown table that a page's marker describes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean, stdev
from typing import Optional

from folder import AXES, Folder, Mistake, Value, grouped, numbers

HEADINGS = {"peak_memory_mb": "peak MiB"}
ENDINGS = {"not-applicable": "n/a", "does-not-fit": "too large", "timeout": "too slow", "ok": "undefined"}
NOT_RUN = "-"


@dataclass(frozen=True)
class Table:
    """The fields are a marker's keys. A cell is the mean over every axis that is not named."""

    # The experiment's name.
    of: str
    # Axes, separated by spaces. The values along 'within' share a cell, further metrics in brackets.
    rows: str
    columns: str = ""
    within: str = ""
    # The labels to keep on an axis. Unless 'metric' is named somewhere, it is accuracy.
    where: dict[str, list[str]] = field(default_factory=dict)
    digits: int = 2
    # Adds the standard deviation.
    spread: bool = False
    # Sets each column's highest in bold, of the aligners that failed no run on its datasets.
    bold: bool = False
    # In place of columns: this aligner beside the best of the others, and whether the row's dataset is in 'guided'.
    versus: str = ""
    guided: list[str] = field(default_factory=list)

    def markdown(self, folder: Folder) -> str:
        values = self._chosen(folder)
        header, *body = self._duel(values) if self.versus else self._pivot(values)
        return "".join([_line(header), "|---" * len(header) + "|\n", *map(_line, body)])

    def _chosen(self, folder: Folder) -> list[Value]:
        axes = [*f"{self.rows} {self.columns} {self.within}".split(), *self.where]
        for axis in axes:
            if axis not in AXES:
                raise Mistake(f"'{axis}' is no axis. Choose from {', '.join(AXES)}.")
        values = folder.values
        for axis, labels in (self.where if "metric" in axes else {**self.where, "metric": ["accuracy"]}).items():
            groups = grouped(values, [axis])
            for label in labels:
                if label not in groups:
                    raise Mistake(f"{folder.name} has no {axis} '{label}'. Choose from {'; '.join(groups)}.")
            values = [value for value in values if value.place[axis] in labels]
        return values

    def _groups(self, values: Sequence[Value], axes: str) -> dict[str, list[Value]]:
        """Follows the order of 'where', and else that of the config."""
        names = axes.split()
        for axis in reversed(names):
            order = self.where.get(axis) or list(grouped(values, [axis]))
            values = sorted(values, key=lambda value: order.index(value.place[axis]))
        return grouped(values, names)

    def _pivot(self, values: list[Value]) -> list[list[str]]:
        rows = self._groups(values, self.rows)
        columns = []
        for label, column in self._groups(values, self.columns).items():
            cells = grouped(column, self.rows.split())
            columns.append([label, *self._texts([cells.get(row, []) for row in rows])])
        return [list(line) for line in zip([self.rows.split()[0].capitalize(), *rows], *columns)]

    def _duel(self, values: list[Value]) -> list[list[str]]:
        lines = [[self.rows.capitalize(), self.versus, "Best of the others", "Which is", "Guided the design"]]
        for label, row in self._groups(values, self.rows).items():
            aligners = grouped(row, ["aligner"])
            own = aligners.pop(self.versus, [])
            means = {name: fmean(numbers(runs)) for name, runs in aligners.items() if _competes(runs)}
            if not own or not means:
                raise Mistake(f"'{label}' lacks {self.versus}, or another aligner that finished. Leave that row out.")
            rival = max(means, key=means.__getitem__)
            guided = "yes" if row[0].place["dataset"] in self.guided else "no"
            lines.append([label, *self._texts([own, aligners[rival]]), rival, guided])
        return lines

    def _texts(self, cells: list[list[Value]]) -> list[str]:
        """Writes cells that compete. Those that look equal are equal."""
        means = [self._mean(cell) for cell in cells]
        best = max((mean for mean in means if mean is not None), default=None) if self.bold else None
        texts = [self._cell(cell) if cell else NOT_RUN for cell in cells]
        return [f"**{text}**" if best is not None and mean == best else text for text, mean in zip(texts, means)]

    def _cell(self, values: list[Value]) -> str:
        first, *rest = map(self._text, self._groups(values, self.within).values())
        cell = " ".join([first, *(f"({text})" if self.within == "metric" else text for text in rest)])
        failures = {_ending(value.failure) for value in values if value.failure}
        unseen = sorted(failure for failure in failures if failure not in cell)
        return f"{cell} ({', '.join(unseen)} in other runs)" if unseen else cell

    def _mean(self, values: list[Value]) -> Optional[float]:
        return round(fmean(numbers(values)), self.digits) if _competes(values) else None

    def _text(self, values: list[Value]) -> str:
        found = numbers(values)
        if not found:
            return _ending(next(value.status for value in values if value.number is None))
        digits = 0 if values[0].place["metric"] == "peak_memory_mb" else self.digits
        spread = f"±{stdev(found):.{digits}f}" if self.spread and len(found) > 1 else ""
        return f"{fmean(found):.{digits}f}{spread}"


def _competes(values: list[Value]) -> bool:
    """An aligner that failed on a dataset ranks below all that finished it, even where its own runs ended well."""
    return bool(numbers(values)) and not any(value.failure for value in values)


def _ending(status: str) -> str:
    return ENDINGS.get(status, status)


def _line(cells: list[str]) -> str:
    return "| " + " | ".join(HEADINGS.get(cell, cell).replace("|", "\\|") for cell in cells) + " |\n"
