"""Known pairs, priors, truths, mappings and tables of nodes, in each of their forms."""
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import graphalign
from samples import rigid, shuffled

# Any mapping between two complete graphs is as good as any other, so only a hint can give this one.
G = nx.complete_graph([(0, 1), "b", 2, "d", 0])
H = nx.complete_graph([14, 13, 12, 11, 10])
PLACES = np.array([3, 0, 4, 1, 2])
TRUTH = {node: list(H)[place] for node, place in zip(G, PLACES)}
MATRIX = np.eye(5)[PLACES]
TABLE = pd.DataFrame({"source": list(TRUTH), "target": list(TRUTH.values())})
EVERY_PAIR = [(u, v, TRUTH[u] == v) for u in G for v in H]
FORMS = {
    "dict": TRUTH,
    "list": list(TRUTH.items()),
    "table": TABLE[["target", "source"]],
    "series": TABLE.set_index("source").target,
    "matrix": MATRIX,
    "sparse": scipy.sparse.coo_matrix(MATRIX),
    "vector": PLACES,
    "labelled matrix": pd.DataFrame(MATRIX, list(G), list(H)).iloc[::-1, ::-1],
}
PRIORS = {
    **FORMS,
    "dict of pairs": {(u, v): 9 if right else 0.1 for u, v, right in EVERY_PAIR},
    "dict of dicts": {u: {v: 9 if TRUTH[u] == v else 0.1 for v in H} for u in G},
    "scored table": pd.DataFrame([(u, v, 9 if right else 0.1) for u, v, right in EVERY_PAIR],
                                 columns=["source", "target", "score"]),
}


@pytest.mark.parametrize("form", FORMS)
def test_known_pairs_truths_and_mappings(form):
    assert graphalign.align(G, H, known=FORMS[form]).mapping == TRUTH
    assert graphalign.score(G, H, FORMS[form], truth=TRUTH)["accuracy"] == 1
    assert graphalign.score(G, H, {**TRUTH, "b": None}, truth=FORMS[form])["accuracy"] == 0.8


@pytest.mark.parametrize("form", PRIORS)
def test_priors(form):
    assert graphalign.align(G, H, prior=PRIORS[form]).mapping == TRUTH


def test_smaller_may_be_better_in_a_prior():
    assert graphalign.align(G, H, prior=50 * (1 - MATRIX), prior_values="distances").mapping == TRUTH
    hits = pd.DataFrame([(u, v, 1e-50 if right else 1) for u, v, right in EVERY_PAIR],
                        columns=["qseqid", "sseqid", "evalue"])
    with pytest.warns(graphalign.Notice, match="smaller is taken for better"):
        assert graphalign.align(G, H, prior=hits).mapping == TRUTH


def test_names_serve_as_a_prior_and_as_a_truth():
    source, target = nx.complete_graph(["anna", "bertram", "carol"]), nx.complete_graph(["Carol.", "Anna!", "Bertram?"])
    assert graphalign.align(source, target, prior="similar-names").mapping == {
        "anna": "Anna!", "bertram": "Bertram?", "carol": "Carol."}
    atoms = [object() for _ in range(3)]
    same = dict(zip(atoms, atoms))
    assert graphalign.score(nx.path_graph(atoms), nx.path_graph(atoms[::-1]), same, truth="same-names")["accuracy"] == 1


@pytest.mark.parametrize("form", [
    lambda nodes, rows: rows,
    lambda nodes, rows: dict(zip(nodes, rows)),
    lambda nodes, rows: pd.DataFrame(rows, nodes).iloc[::-1],
], ids=["matrix", "dict", "table"])
def test_tables_of_nodes(form):
    source, target = form(list(G), MATRIX), form(list(H), np.eye(5))
    assert graphalign.align(G, H, source_attributes=source, target_attributes=target).mapping == TRUTH
    assert graphalign.align(G, H, source_embedding=source, target_embedding=target,
                            prior="similar-embeddings").mapping == TRUTH


@pytest.mark.filterwarnings("ignore:.*it has terms for 1 of")
def test_the_scores_are_those_of_their_definitions():
    source = rigid()
    target, truth = shuffled(source)
    target.remove_edges_from(list(target.edges)[::7])
    mapping = {**truth, 0: truth[1], 1: truth[0]}
    conserved = sum(target.has_edge(mapping[u], mapping[v]) for u, v in source.edges)
    scores = graphalign.score(source, target, mapping, truth=truth, known={5: truth[5]}, metrics=["hits@5"],
                              source_annotations={0: {"a", "b"}}, target_annotations={truth[1]: ["b"]})
    assert scores["accuracy"] == pytest.approx(27 / 29)
    assert scores["ec"] == pytest.approx(conserved / source.size())
    assert scores["s3"] == pytest.approx(conserved / (source.size() + target.size() - conserved))
    assert scores["go-jaccard"] == 0.5
    assert "hits@5" in scores
    result = graphalign.align(source, target, truth=truth, known=0.2)
    assert graphalign.score(source, target, result, truth=truth, known=0.2)["accuracy"] == result.summary["accuracy"]
    assert graphalign.score(source, target, result.to_pandas())["ec"] == pytest.approx(
        result.summary["edges_conserved"] / source.size())


def test_hints_may_be_empty():
    assert len(graphalign.align(G, H, known={}, prior={}).mapping) == 5
    assert graphalign.score(G, H, {})["ec"] == 0


@pytest.mark.parametrize("options, words", [
    ({"known": {"b": 10, "d": 10}}, "the known pairs: '10' is paired with both"),
    ({"known": {10: "b"}}, "only the other way round"),
    ({"known": {"x": "y"}}, "'x' is not in the source"),
    ({"known": ["b"]}, "'b' is no pair"),
    ({"prior": {("b", 10): -1}}, "negative"),
    ({"prior": np.ones((4, 5))}, r"shape \(4, 5\)"),
    ({"prior": MATRIX * np.nan}, "not a finite number"),
    ({"source_embedding": {"b": [1, 2]}, "target_embedding": np.ones((5, 2))}, "has no vector"),
])
def test_a_wrong_hint_is_refused(options, words):
    with pytest.raises(graphalign.InputError, match=words):
        graphalign.align(G, H, **options)


def test_a_pair_that_the_graphs_lack_gets_a_notice():
    with pytest.warns(graphalign.Notice, match="lack a node of 1 pair, such as 'x'"):
        graphalign.align(G, H, known={**TRUTH, "x": 10})
