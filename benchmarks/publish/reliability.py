"""Draws how often Cascade's pairs are right against their scores, from the mappings that result folders keep."""

import csv
import gzip
from collections.abc import Iterator, Sequence
from pathlib import Path

BINS = 10
SIZE = 300
LEFT, TOP = 55, 15
COLOURS = {"noisy copies": "#0072b2", "real pairs": "#d55e00", "all": "#000000"}
# These variants of a pair in real-pairs.yaml share its folder.
VARIANTS = ("-between", "-none-known")


class Bins:
    """Pairs, in equal ranges of their score."""

    def __init__(self) -> None:
        self.counts = [0] * BINS
        self.scores = [0.0] * BINS
        self.right = [0] * BINS

    def add(self, score: float, right: bool) -> None:
        at = min(BINS - 1, int(score * BINS))
        self.counts[at] += 1
        self.scores[at] += score
        self.right[at] += right

    def points(self) -> list[tuple[float, float]]:
        """Returns the mean score and the share of right pairs, for each bin that has any."""
        rows = zip(self.counts, self.scores, self.right)
        return [(scores / count, right / count) for count, scores, right in rows if count]


def pooled(folders: Sequence[Path], data: Path) -> dict[str, Bins]:
    curves = {name: Bins() for name in COLOURS}
    for folder in folders:
        with open(folder / "runs.csv", encoding="utf-8", newline="") as text:
            runs = [run for run in csv.DictReader(text) if run["aligner"] == "cascade" and run["mapping"]]
        for run in runs:
            for score, right in _judged(run, folder, data):
                curves["real pairs" if run["noise_model"] == "none" else "noisy copies"].add(score, right)
                curves["all"].add(score, right)
    return curves


def _judged(run: dict[str, str], folder: Path, data: Path) -> Iterator[tuple[float, bool]]:
    """A noisy copy keeps its names. Of a real pair, the nodes count that its truth has and that were not known."""
    with gzip.open(folder / run["mapping"], "rt", encoding="utf-8", newline="") as text:
        pairs = [pair for pair in csv.DictReader(text, delimiter="\t") if pair["target"]]
    if run["noise_model"] != "none":
        return ((float(pair["score"]), pair["source"] == pair["target"]) for pair in pairs)
    name = run["dataset"].removesuffix(VARIANTS[0]).removesuffix(VARIANTS[1])
    files = [file for file in (data / "pairs" / name / one for one in ("test.tsv", "truth.tsv")) if file.is_file()]
    lines = files[0].read_text(encoding="utf-8").splitlines() if files else []
    truth = {tuple(line.split("\t")[:2]) for line in lines}
    nodes = {pair[0] for pair in truth}
    judged = (pair for pair in pairs if pair["source"] in nodes)
    return ((float(pair["score"]), (pair["source"], pair["target"]) in truth) for pair in judged)


def diagram(curves: dict[str, Bins]) -> str:
    parts = [f'<rect width="100%" height="100%" fill="white"/><path d="M{_at(0, 0)}L{_at(1, 1)}" stroke="#999"/>']
    for tick in (step / 5 for step in range(6)):
        parts.append(f'<path d="M{_at(tick, 0)}L{_at(tick, 1)}M{_at(0, tick)}L{_at(1, tick)}" stroke="#e4e4e4"/>')
        parts += [_text(f"{tick:.1f}", tick, -0.06), _text(f"{tick:.1f}", -0.06, tick - 0.013)]
    parts += [_text("Score", 0.5, -0.13), _text("Share of the pairs that are right", -0.13, 0.5, turn=-90)]
    for row, (name, bins) in enumerate(curves.items()):
        colour = COLOURS[name]
        points = [_at(*point) for point in bins.points()]
        parts.append(f'<polyline points="{" ".join(points)}" fill="none" stroke="{colour}" stroke-width="1.5"/>')
        parts += [f'<circle transform="translate({point})" r="3" fill="{colour}"/>' for point in points]
        parts.append(f'<g fill="{colour}">{_text(f"{name} ({sum(bins.counts):,})", 0.72, 0.17 - 0.06 * row)}</g>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + SIZE + 20}" height="{TOP + SIZE + 50}"'
        ' font-family="sans-serif" font-size="12" text-anchor="middle">\n' + "\n".join(parts) + "\n</svg>\n"
    )


def _at(x: float, y: float) -> str:
    return f"{LEFT + SIZE * x:.1f},{TOP + SIZE * (1 - y):.1f}"


def _text(words: str, x: float, y: float, turn: int = 0) -> str:
    return f'<text transform="translate({_at(x, y)}) rotate({turn})">{words}</text>'
