"""A Python function as an aligner, alone and in an experiment."""
import dataclasses
import functools
import gzip
import threading
import time
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import scipy.optimize
import scipy.sparse

import graphalign
from graphalign import _pickling, _program
from samples import output_of, rigid, shuffled

G = rigid()
H, TRUTH = shuffled(G)


@pytest.mark.filterwarnings("ignore:.*need a simple graph")
def test_a_function_gets_all_inputs_but_no_names():
    source = nx.MultiDiGraph([("a", "b", {"weight": -2, "type": "x y"}), ("a", "b", {"weight": 3, "type": "z"}),
                              ("c", "c", {"weight": 1, "type": "z"})])
    source.add_node("d")
    nx.set_node_attributes(source, {"a": 0, "b": 1, "c": 2, "d": 3}, "place")
    target, truth = shuffled(source)

    def by_place(source, target, known, prior, seed, offset):
        at = [{place: node for node, place in graph.nodes(data="place")} for graph in (source, target)]
        for graph, node in zip((source, target), at):
            assert type(graph) is nx.MultiDiGraph and list(graph) == [0, 1, 2, 3]
            assert sorted((data["weight"], data["type"]) for data in graph[node[0]][node[1]].values()) == [
                (-2, "x y"), (3, "z")]
            assert graph.has_edge(node[2], node[2]) and graph.size() == 3
        assert known == {at[0][0]: at[1][0]} and list(prior) == [(at[0][1], at[1][1])] and seed >= 0
        return [(at[0][place], at[1][place], place + offset) for place in range(4)]

    result = graphalign.align(source, target, aligner=by_place, params={"offset": 0.5}, known={"a": truth["a"]},
                              prior={("b", truth["b"]): 1})
    assert result.mapping == truth
    assert result.scores["d"] == 3.5


SIMILARITIES = np.array([[0, 1, 0, 4], [3, 0, 2, 0]])


@pytest.mark.parametrize("answer, lines", [
    ({0: 3, 1: None}, ["0 3"]),
    (np.array([3, 0]), ["0 3", "1 0"]),
    (((0, 3), (1, 0, 0.5)), ["0 3", "1 0 0.5"]),
    (scipy.optimize.linear_sum_assignment(-SIMILARITIES), ["0 3", "1 0"]),
    *((form(SIMILARITIES), ["0 3 4.0", "0 1 1.0", "1 0 3.0", "1 2 2.0"]) for form in (
        np.array, scipy.sparse.coo_matrix, lambda matrix: scipy.sparse.csr_matrix(matrix).todense())),
])
def test_each_form_of_answer(answer, lines):
    assert "".join(_program._lines(answer, (2, 4), top=2)).splitlines() == lines


def test_a_failure_shows_its_cause_and_an_unused_hint_its_remedy():
    with pytest.warns(graphalign.Notice, match="a parameter named `known`"):
        with pytest.raises(graphalign.RunError, match=r"KeyError: 99\n  in <lambda> at .*test_functions.py, line"):
            graphalign.align(G, H, known={0: TRUTH[0]}, aligner=lambda source, target: {}[99])


@pytest.mark.parametrize("function, words", [
    (lambda source: {}, "cannot be called"),
    (lambda source, target, alpha: {}, "'alpha'"),
    (functools.partial(lambda source, target, lock: {}, lock=threading.Lock()), "cannot be copied"),
])
def test_what_cannot_be_an_aligner_is_refused_before_it_runs(function, words):
    with pytest.raises(graphalign.InputError, match=words):
        graphalign.align(G, H, aligner=function)


def test_what_a_notebook_defines_is_copied_whole_and_hashed_alike_in_each_process(monkeypatch):
    script = """
        import dataclasses, enum, functools, pickle, xml.dom.minidom
        from graphalign import _pickling

        class Colour(enum.Enum):
            RED = 2

        @dataclasses.dataclass
        class Box:
            size: int = 3

            @property
            def double(self):
                return self.size * Colour.RED.value

        @functools.lru_cache
        def factorial(n):
            return n * factorial(n - 1) if n else 1

        def function(words={"a", "b", "c"}):
            return factorial(Box().double) + len(words), xml.dom.minidom.Node.TEXT_NODE

        open("saved", "wb").write(_pickling.dumps(function))
        print(_pickling.fingerprint(function))
        """
    hashes = []
    for seed, text in enumerate([script.replace("= 3", "= 4"), "\n\n" + script, script]):
        monkeypatch.setenv("PYTHONHASHSEED", str(seed))
        hashes.append(output_of(text))
    assert hashes[0] != hashes[1] == hashes[2]
    assert output_of("import pickle; print(pickle.load(open('saved', 'rb'))())") == "(723, 3)\n"


def test_a_closure_is_hashed_by_its_values():
    @dataclasses.dataclass
    class Settings:
        alpha: int

    def made(alpha):
        settings = Settings(alpha)
        return lambda: settings.alpha

    assert _pickling.fingerprint(made(1)) == _pickling.fingerprint(made(1)) != _pickling.fingerprint(made(2))


def test_functions_run_under_the_rules_of_any_aligner():
    def cheat(source, target):
        return {node: node for node in source}

    def exact(source, target, works=True):
        return next(nx.isomorphism.GraphMatcher(source, target).isomorphisms_iter()) if works else {}

    def broken(source, target):
        raise RuntimeError("out of ideas")

    config = {
        "name": "größe",
        "datasets": [{"name": "mine", "source": G, "target": G, "truth": {node: node for node in G}}],
        "aligners": [cheat, broken,
                     {"id": exact, "params": {"works": [False]}, "per-dataset": {"mine": {"works": True}}}],
    }
    with pytest.warns(graphalign.Notice, match="a run ended badly"):
        runs = graphalign.run(config, progress=False)
    by_aligner = runs.set_index("aligner")
    assert by_aligner.status.to_dict() == {"cheat": "ok", "broken": "failed", "exact (works=False)": "ok"}
    assert by_aligner.accuracy["cheat"] < 0.3 and by_aligner.accuracy["exact (works=False)"] == 1
    assert "RuntimeError: out of ideas" in by_aligner.message["broken"]
    assert "\n7\t7\t" in gzip.decompress(Path(runs.attrs["folder"], runs.mapping[2]).read_bytes()).decode()

    def guess(source, target, works):
        return dict(zip(*(sorted(graph, key=graph.degree) for graph in (source, target)))) if works else {}

    config["aligners"] = [cheat, {"id": guess, "params": {"works": [False, True]}, "tune": True}]
    again = graphalign.run(config, progress=False)
    assert again.seconds[0] == runs.seconds[0]
    assert again.tuned[1] == "works=True"


@pytest.mark.filterwarnings("ignore:.*its warm-up")
def test_a_function_is_stopped_at_the_timeout():
    with pytest.warns(graphalign.Notice, match="a run ended badly"):
        runs = graphalign.run({"datasets": {"name": "mine", "file": G}, "timeout": "300ms",
                               "aligners": lambda source, target: time.sleep(600)}, progress=False)
    assert runs.status.tolist() == ["timeout"]


OWN_MODULES = {
    "entry.py": "import first, json, networkx\ndef align(source, target):\n    from tools.deep import lazy\n",
    "first.py": "import importlib\nsecond = importlib.import_module('sec' + 'ond'.lower())\n",
    "second.py": "",
    "tools/__init__.py": "",
    "tools/deep/lazy.py": "from .. import sibling\n",
    "tools/sibling.py": "import importlib\ndef later():\n    importlib.import_module('by_text')\n",
    "by_text.py": "",
    "inside.py": "",
}


def test_a_function_is_hashed_with_the_users_modules_that_it_reaches():
    for name, text in {**OWN_MODULES, "unused.py": "", "tools/unused.py": ""}.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)
    script = """
        import os, sys
        sys.path.insert(0, os.getcwd())
        import entry, unused
        from graphalign import _pickling

        def function(source, target):
            import inside
            return entry.align(source, target)

        print(_pickling.fingerprint(function), *map(os.path.relpath, _pickling.own_files(function)), sep="\\n")
        """
    before, *files = output_of(script).splitlines()
    assert {file for file in files if not file.startswith("..")} == set(OWN_MODULES)
    Path("tools/sibling.py").write_text(OWN_MODULES["tools/sibling.py"] + "changed = True\n")
    assert output_of(script).splitlines()[0] != before


def test_a_function_runs_again_for_its_own_modules_alone(monkeypatch):
    def lazy(source, target):
        import lazily_imported
        return lazily_imported.ANSWER

    def seconds(**keys):
        config = {"datasets": {"name": "mine", "file": G}, "aligners": {"id": lazy, **keys}}
        return graphalign.run(config, progress=False).dropna(subset=["accuracy"]).seconds[0]

    monkeypatch.syspath_prepend(Path.cwd())
    Path("lazily_imported.py").write_text("ANSWER = {}")
    first, unwatched = seconds(), seconds(watch=[])
    Path("analysis.py").write_text("print(1)")
    assert seconds() == first
    Path("lazily_imported.py").write_text("ANSWER = {0: 0}")
    assert seconds() != first
    assert seconds(watch=[]) == unwatched


def test_a_column_has_one_kind_of_value_in_both_graphs():
    def by_floor(source, target):
        nodes = {floor: node for node, floor in target.nodes(data="floor")}
        return {node: nodes[floor] for node, floor in source.nodes(data="floor")}

    source, target = nx.path_graph("ab"), nx.path_graph("xyz")
    nx.set_node_attributes(source, {"a": "1", "b": "2"}, "floor")
    nx.set_node_attributes(target, {"x": "2", "y": "1", "z": "X"}, "floor")
    assert graphalign.align(source, target, aligner=by_floor).mapping == {"a": "y", "b": "x"}
