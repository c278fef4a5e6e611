"""Times calls from Python: python3 benchmarks/python-calls.py [small] [large]

It needs the package installed, with NetworkX and SciPy.
"""
import statistics
import sys
import time
import warnings

import networkx as nx
import numpy as np
import scipy.sparse

import graphalign


def timed(source, target, **options):
    """Returns the seconds of the call, and those of them that were the aligner's."""
    start = time.perf_counter()
    result = graphalign.align(source, target, progress=False, **options)
    assert result.mapping
    return time.perf_counter() - start, result.summary["seconds"]


def molecule(seed):
    graph = nx.connected_watts_strogatz_graph(12, 2, 0.3, seed=seed)
    graph.add_edge(0, 5)
    nx.set_node_attributes(graph, dict(zip(graph, np.random.default_rng(seed).choice(list("CCCNO"), 12))), "element")
    return graph


def small():
    times = []
    for seed in range(1001):
        source = molecule(seed)
        target = nx.relabel_nodes(source, dict(zip(source, np.random.default_rng(seed).permutation(12).tolist())))
        target.remove_edges_from(list(target.edges)[:seed % 2])
        times.append(timed(source, target))
    print(f"first call: {times[0][0]:.2f} s")
    for first, last in ((2, 11), (12, 101), (102, 1001)):
        whole, aligner = (1000 * statistics.median(part) for part in zip(*times[first - 1:last]))
        print(f"calls {first} to {last}: median {whole:.1f} ms, of which the aligner {aligner:.1f} ms")


def large(nodes=1_000_000, edges=5_000_000):
    ends = np.random.default_rng(0).integers(nodes, size=(2, edges))
    ends = ends[:, ends[0] != ends[1]]
    half = scipy.sparse.csr_matrix((np.ones(ends.shape[1]), tuple(ends)), shape=(nodes, nodes))
    matrix = (half + half.T).sign()
    # A tiny target, so that the aligner is soon done.
    tiny = nx.path_graph(3)
    timed(tiny, tiny)
    for _ in range(3):
        whole, aligner = timed(matrix, tiny, aligner="hubalign")
        print(f"{matrix.nnz // 2} edges: {whole - aligner:.2f} s beside the aligner's {aligner:.2f} s")


warnings.simplefilter("ignore", graphalign.Notice)
for part in sys.argv[1:] or ["small", "large"]:
    {"small": small, "large": large}[part]()
