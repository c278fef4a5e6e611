#!/usr/bin/env python3
"""Times SciPy's linear_sum_assignment on the matrices of AssignmentBenchmark, in CPU time."""

import argparse
import time

import numpy as np
from scipy.optimize import linear_sum_assignment


def draw(first, second, bound):
    """The hash of AssignmentBenchmark.draw, over arrays."""
    word = np.uint64
    bits = ((first << word(32)) + second + word(1)) * word(0x9E3779B97F4A7C15)
    bits = (bits ^ (bits >> word(30))) * word(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> word(27))) * word(0x94D049BB133111EB)
    return ((bits >> word(33)) % word(bound)).astype(float)


def degree(nodes):
    return 10_000 // (10 + draw(nodes, np.uint64(0), 1000))


def factors(nodes):
    return draw(nodes, np.arange(8, dtype=np.uint64), 1000)


KINDS = {
    "UNIFORM": lambda rows, columns: draw(rows, columns.T, 1 << 24),
    "DEGREES": lambda rows, columns: degree(rows) * degree(columns).T,
    "LOW_RANK": lambda rows, columns: factors(rows) @ factors(columns).T,
    "TIES": lambda rows, columns: draw(rows, columns.T, 1000),
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=4000)
    parser.add_argument("--kinds", nargs="+", choices=list(KINDS), default=list(KINDS))
    options = parser.parse_args()
    nodes = np.arange(2 * options.size, dtype=np.uint64)[:, None]
    for kind in options.kinds:
        scores = KINDS[kind](nodes[:options.size], nodes[options.size:])
        start = time.process_time()
        chosen = linear_sum_assignment(scores, maximize=True)
        seconds = time.process_time() - start
        print(f"{kind:9} {1000 * seconds:9.1f} ms  total {scores[chosen].sum():.0f}", flush=True)


if __name__ == "__main__":
    main()
