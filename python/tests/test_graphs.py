"""Every kind of graph arrives whole, and its nodes come back as they went in."""
import datetime
import pickle
import warnings

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import graphalign
from samples import command, rigid, shuffled

G = rigid()
H, TRUTH = shuffled(G)
KINDS = {
    "multigraph": nx.MultiGraph,
    "igraph": igraph.Graph.from_networkx,
    "dense": nx.to_numpy_array,
    "bool": lambda graph: nx.to_numpy_array(graph) > 0,
    "np.matrix": lambda graph: nx.to_scipy_sparse_array(graph).tocoo().astype("f4").T.todense(),
    "edge index": lambda graph: np.array(graph.edges).T,
    "csr array": nx.to_scipy_sparse_array,
    "lil matrix": lambda graph: scipy.sparse.lil_matrix(nx.to_numpy_array(graph)),
    "edge table": nx.to_pandas_edgelist,
    "table without headings": lambda graph: pd.DataFrame(list(graph.edges)),
    "labelled matrix": lambda graph: nx.to_pandas_adjacency(graph).iloc[::-1],
    "list": lambda graph: list(graph.edges),
    "edge view": lambda graph: graph.edges,
}


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_graph_gives_the_only_right_mapping(kind):
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*not square")
        mapping = graphalign.align(KINDS[kind](G), H).mapping
    assert mapping == TRUTH
    assert {type(node) for node in mapping} == {int}


def test_igraph_goes_by_its_names():
    named = igraph.Graph.TupleList((f"n{u}", f"n{v}") for u, v in G.edges)
    assert graphalign.align(named, H).mapping == {f"n{node}": partner for node, partner in TRUTH.items()}


def test_any_hashable_value_is_a_node():
    odd = [1, "1", "1 #2", 2.5, "", "''", " ", (0, 1), "(0, 1)", frozenset("ab"), b"x", object(), object(), len,
           "a\tb\n", '"', "#", "\udc80", "😀", "=1+1", "--help", datetime.date(2020, 1, 1), np.int64(7), -0.0, 10**30]
    nodes = dict(zip(G, odd + [f"n{node}" for node in range(len(G) - len(odd))]))
    source = nx.relabel_nodes(G, nodes)
    result = graphalign.align(source, H, known={nodes[0]: TRUTH[0], nodes[1]: TRUTH[1], nodes[11]: TRUTH[11]})
    assert {id(node): partner for node, partner in result.mapping.items()} == {id(nodes[u]): TRUTH[u] for u in G}
    assert graphalign.align(H, source).mapping == {TRUTH[u]: nodes[u] for u in G}
    assert set(map(id, result.to_pandas().source)) == set(map(id, source))


def ring(kind=nx.Graph, **attributes):
    """Returns a ring of 12 nodes with these attributes on its edges."""
    graph = nx.cycle_graph(12, kind)
    for name, values in attributes.items():
        nx.set_edge_attributes(graph, dict(zip(graph.edges, values)), name)
    return graph


PATTERN = "aabacccbbbab"


def oriented(kind):
    return kind((u, v) if turn == "a" else (v, u) for (u, v), turn in zip(nx.cycle_graph(12, nx.DiGraph).edges,
                                                                          "aaaababbabbb"))


@pytest.mark.parametrize("graph, options, key", [
    (ring(weight=range(1, 13)), {}, "source_weight"),
    (ring(capacity=range(-6, 42, 4)), {"weight": "capacity"}, "source_weight"),
    (ring(type=PATTERN), {}, "source_type"),
    (ring(nx.MultiGraph, relation=PATTERN), {}, "source_type"),
    (ring(bond=[ord(letter) + 0.5 for letter in PATTERN]), {"type_column": "bond"}, "source_type"),
    (oriented(nx.DiGraph), {}, None),
    (oriented(nx.MultiDiGraph), {}, None),
])
@pytest.mark.parametrize("kind", [lambda graph: graph, nx.to_pandas_edgelist], ids=["networkx", "pandas"])
def test_what_the_edges_hold_arrives(graph, options, key, kind, folder):
    directed = {"directed": True} if graph.is_directed() and kind is nx.to_pandas_edgelist else {}
    graphalign.score(kind(graph), kind(graph), {u: u for u in graph}, merged=folder / "both.graphml", **options,
                     **directed)
    merged = nx.read_graphml("both.graphml")
    merged = nx.relabel_nodes(merged, {node: int(name) for node, name in merged.nodes(data="source_name")})
    assert (merged.is_directed(), merged.size()) == (graph.is_directed(), 12)
    for u, v, data in graph.edges(data=True):
        assert merged.has_edge(u, v)
        assert all(merged[u][v][key] in (value, str(value)) for value in data.values())


@pytest.mark.parametrize("values", [list(PATTERN), [float(place) for place in range(12)],
                                    [np.array([place, 1.0]) for place in range(12)]])
def test_node_attributes_break_the_symmetry_of_a_ring(values):
    graph = ring()
    nx.set_node_attributes(graph, dict(enumerate(values)), "x")
    copy, truth = shuffled(graph)
    assert graphalign.align(graph, copy).mapping == truth
    assert graphalign.align(graph, copy, attributes=[]).mapping != truth


def test_sets_arrive_as_sets():
    graph = ring()
    nx.set_node_attributes(graph, {node: {PATTERN[node], node // 2} for node in graph}, "x")
    with pytest.warns(graphalign.Notice, match="cannot use the set-valued attributes"):
        graphalign.align(graph, graph, aligner="hubalign")


def test_a_second_name_is_used_only_if_it_is_asked_for():
    graph = ring()
    nx.set_node_attributes(graph, {node: f"gene {node}" for node in graph}, "label")
    copy, truth = shuffled(graph)
    with pytest.warns(graphalign.Notice, match="'label' gives each node a name"):
        assert graphalign.align(graph, copy).mapping != truth
    assert graphalign.align(graph, copy, attributes=["label"]).mapping == truth
    assert graphalign.align(graph, copy, truth_attribute="label").summary["accuracy"] < 1


@pytest.mark.filterwarnings("ignore::graphalign.Notice")
def test_a_graph_gives_what_its_file_gives_to_the_command():
    random = np.random.default_rng(0)
    pair = {"source": nx.MultiDiGraph(), "target": nx.MultiDiGraph()}
    for u, v, kind, weight in random.integers(1, 25, size=(90, 4)).tolist():
        for side, graph in pair.items():
            if random.random() < 0.8:
                graph.add_edge(f"{side}{u}", f"{side}{v}", type="ab"[kind % 2], weight=weight - 4.5)
    for side, graph in pair.items():
        nx.set_node_attributes(graph, {node: "xy"[int(node[-1]) % 2] for node in graph}, "kind")
        nx.write_graphml(graph, side + ".graphml")
    done = command("align", "source.graphml", "target.graphml", "--top=3", "--seed=5", "--threads=1", "--out=m.tsv")
    for source in (pair["source"], "source.graphml"):
        result = graphalign.align(source, pair["target"], top=3, seed=5, threads=1)
        pd.testing.assert_frame_equal(result.to_pandas(), pd.read_csv("m.tsv", sep="\t"))
        assert str(result).partition("\n")[2] in done.stderr
    assert f"with their direction: {result.summary['arcs_conserved']} of {result.summary['source_arcs']}" in done.stderr
    assert [(node, ranked[0]) for node, ranked in result.candidates.items()] == [
        (node, (result.mapping[node], result.scores[node])) for node in result.mapping]
    assert pickle.loads(pickle.dumps(result)).candidates == result.candidates


def test_direction_can_be_dropped():
    arcs = nx.DiGraph(list(G.edges))
    assert "source_arcs" in graphalign.align(arcs, arcs, directed=None, truth="same-names").summary
    assert "source_arcs" not in graphalign.align(arcs, arcs, directed=False, truth="same-names").summary


def test_top_gives_ranked_candidates():
    ranked = graphalign.align(G, H, aligner="isorank", top=3).candidates
    assert {len(candidates) for candidates in ranked.values()} == {3}
    assert all(second[1] >= third[1] for _, second, third in ranked.values())


def test_a_sparse_matrix_sums_its_repeats_and_is_left_as_it_was():
    matrix = scipy.sparse.csr_matrix(([1.0, -1.0, 2.0, 2.0, 0.0], [1, 1, 2, 0, 1], [0, 3, 3, 5]), shape=(3, 3))
    assert graphalign.align(matrix, matrix).summary["source_edges"] == 1
    assert matrix.nnz == 5


def test_a_table_is_understood_as_its_csv_would_be():
    triples = pd.DataFrame([("a", "likes", "b"), ("b", "hates", "c"), ("d", None, None)],
                           columns=["head", "relation", "tail"], index=[5, 5, 1])
    other = triples.replace(list("abcd"), [1, 2, 3, 4])
    result = graphalign.align(triples, other, aligner="lightea", known={"a": 1, "b": 2})
    assert result.mapping == {"a": 1, "b": 2, "c": 3, "d": 4}
    assert result.summary["arcs_conserved"] == 2


@pytest.mark.parametrize("graph, words", [
    (None, "the source is None"),
    ({"a": "b"}, "type dict is no graph"),
    ([[0, 1], [1, 0]], "edges or a matrix"),
    (nx.Graph([(1, 2, {"weight": 10**400})]), "not a finite number"),
    (nx.Graph(), "the source: it has no nodes"),
    (igraph.Graph(), "the source: it has no nodes"),
    (np.ones((3, 4)), "the source: the matrix is 3 x 4"),
    (scipy.sparse.eye(3, 4), "the source: the matrix is 3 x 4"),
    (np.full((3, 3), np.nan), "holds NaN.*unweighted=True"),
    (np.array([["a", "b"]]), "real numbers"),
    (scipy.sparse.eye(3) * 1j, "real numbers"),
    (nx.Graph([(1, 2, {"weight": float("nan")})]), "not a finite number"),
    (nx.Graph([(1, 2, {"weight": "heavy"})]), "'heavy' is not a finite number"),
    (pd.DataFrame({"only": [1]}), "two columns"),
    ("absent.tsv", "absent.tsv: there is no such file"),
])
def test_what_is_no_graph_is_refused(graph, words):
    with pytest.raises(graphalign.InputError, match=words):
        graphalign.align(graph, H)


@pytest.mark.parametrize("options, words", [
    ({"aligner": "cascad"}, "Did you mean 'cascade'"),
    ({"min_scor": 1}, r"no option 'min_scor'. Did you mean 'min_score'\? See help\(graphalign.align\)"),
    ({"weights": None}, "no option 'weights'"),
    ({"seed": 1.5}, "`seed` takes a whole number, not '1.5'"),
    ({"top": 0}, "`top` must be at least 1"),
    ({"params": {"nonsense": 1}}, "nonsense"),
    ({"weight": "cost"}, "no edge has the attribute 'cost'"),
    ({"attributes": ["colour"]}, "'colour'"),
])
def test_a_wrong_option_is_refused_in_pythons_words(options, words):
    with pytest.raises(ValueError, match=words):
        graphalign.align(G, H, **options)


def test_a_notice_is_a_warning_at_the_users_line():
    with pytest.warns(graphalign.Notice, match="not used: 'bond'.*`type_column`") as caught:
        result = graphalign.align(ring(bond=PATTERN), ring())
    assert caught[0].filename == __file__
    assert result.notices == [str(warning.message) for warning in caught]


@pytest.mark.parametrize("stack", [list, np.stack, lambda layers: list(map(scipy.sparse.csr_matrix, layers))])
def test_each_matrix_of_a_stack_is_a_type_of_edge(stack):
    # Only the layers tell the ends of this path apart.
    first, second = np.zeros((3, 3)), np.zeros((3, 3))
    first[0, 1] = first[1, 0] = second[1, 2] = second[2, 1] = 1
    result = graphalign.align(stack([first, second]), stack([first[::-1, ::-1], second[::-1, ::-1]]))
    assert result.mapping == {0: 2, 1: 1, 2: 0}


@pytest.mark.filterwarnings("ignore::graphalign.Notice")
def test_a_node_that_only_the_table_has_comes_back_as_itself():
    result = graphalign.align(
        nx.path_graph(3), nx.path_graph("abc"),
        source_attributes={0: "p", 1: "q", 2: "r", (7, 7): "s"}, target_attributes=dict(zip("abcz", "pqrs")))
    assert result.mapping == {0: "a", 1: "b", 2: "c", (7, 7): "z"}
