"""``run``, with a config's file or a dict."""
from pathlib import Path

import pandas as pd
import pytest

import graphalign
from samples import rigid


def test_a_file_gives_its_runs_csv_and_shows_progress(capsys):
    Path("sub").mkdir()
    Path("sub/graph.txt").write_text("".join(f"{u} {v}\n" for u, v in rigid().edges))
    Path("sub/mine.yaml").write_text("{datasets: {name: NA, file: graph.txt}, aligners: hubalign, trials: 2}")
    runs = graphalign.run(Path("sub/mine.yaml"))
    assert runs.dataset.tolist() == ["NA", "NA"]
    assert runs.accuracy.equals(pd.read_csv("results/mine/runs.csv").accuracy)
    assert Path(runs.attrs["folder"], "report.html").samefile("results/mine/report.html")
    assert "[2/2] hubalign on NA" in capsys.readouterr().err


@pytest.mark.parametrize("config, words", [
    (7, "of type int"),
    ({"datasets": [rigid()], "aligners": "regal"}, "A graph goes in a dataset"),
    ({"datasets": [{"file": rigid()}], "aligners": "regal"}, "needs a 'name'"),
    ({"datasets": {"generator": "holme-kim"}, "aligners": "regl"}, "(?s)^the config: .*Did you mean 'regal'"),
])
def test_a_wrong_config_is_refused(config, words):
    with pytest.raises(graphalign.InputError, match=words):
        graphalign.run(config)
