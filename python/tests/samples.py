"""Graphs whose right alignment is known, and ways to run the package in other processes."""
import os
import random
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import networkx as nx


def rigid(nodes=30, seed=1):
    """Returns a graph without symmetries, so that only one mapping onto a copy is right."""
    graph = nx.gnp_random_graph(nodes, 0.3, seed=seed)
    assert len(list(nx.isomorphism.GraphMatcher(graph, graph).isomorphisms_iter())) == 1
    return graph


def shuffled(graph, seed=2):
    """Returns a copy with the nodes 100, 101, ... in another order, and the mapping onto it."""
    places = random.Random(seed).sample(range(100, 100 + len(graph)), len(graph))
    truth = dict(zip(graph, places))
    copy = type(graph)()
    copy.add_nodes_from(sorted(places))
    copy.update(nx.relabel_nodes(graph, truth))
    return copy, truth


def command(*args):
    return subprocess.run([sys.executable, "-m", "graphalign", *args], capture_output=True, text=True)


def start(script, **options):
    Path("script.py").write_text(textwrap.dedent(script))
    return subprocess.Popen([sys.executable, "script.py"], stdout=subprocess.PIPE, text=True, **options)


def output_of(script):
    process = start(script)
    output = process.communicate(timeout=300)[0]
    assert process.returncode == 0
    return output


def children(pid):
    return [int(child) for task in Path(f"/proc/{pid}/task").iterdir()
            for child in (task / "children").read_text().split()]


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def own_jvm():
    jvm, = (pid for pid in children(os.getpid()) if b"ResidentMain" in Path(f"/proc/{pid}/cmdline").read_bytes())
    return jvm
