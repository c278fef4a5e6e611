"""Renews a config from the folder of a real sweep, in which the scores are replaced by ones with known means."""

import csv
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from config import LIBRARIES, Config
from expectations import renewed
from folder import Folder, Mistake

TEXT = """# Kept, with its value: 0.1
name: t
trials: 2
datasets: [{name: g, generator: holme-kim, nodes: 30, known: [0, 0.2]}]
noise: {model: [remove, two-way], levels: [0.05, 0.1]}
expect:    # value: 0.2
  - {dataset: g, aligner: &ours "=é, value: 0.3", model: remove, noise: 0.05, value: 0.85,   within: 0.01}  # value: 1

# Between them.
  - dataset: g
    value: 0.50
    aligner: *ours
    model: two-way
    known: 0.2
  - {dataset: g, aligner: *ours, metric: calibration-error, model: remove, noise: 0.05, value: 0.1}
aligners: [{id: cascade, label: *ours}, {id: regal, params: {hops: 1}}]
metrics: [accuracy, calibration-error]
"""


def score(row):
    """The three entries' means are 0.85, 0.5 and 0.1."""
    if row["noise_model"] == "two-way":
        return {"accuracy": 0.5 if row["known"] == "0.2" else 0.3, "calibration-error": 0.4}
    if row["noise"] == "0.05":
        return {"accuracy": 0.8 if row["trial"] == "1" else 0.9, "calibration-error": 0.1}
    return {"accuracy": 0.2, "calibration-error": 0.4}


def edit(folder, change):
    with open(folder / "runs.csv", encoding="utf-8", newline="") as text:
        rows = list(csv.DictReader(text))
    with open(folder / "runs.csv", "w", encoding="utf-8", newline="") as text:
        writer = csv.DictWriter(text, rows[0])
        writer.writeheader()
        writer.writerows({**row, **change(row)} for row in rows)


@pytest.fixture(scope="module")
def swept(tmp_path_factory):
    root = tmp_path_factory.mktemp("swept")
    (root / "configs").mkdir()
    (root / "configs" / "t.yaml").write_bytes(TEXT.encode())
    java = ["java", "-cp", f"{LIBRARIES}/*:{LIBRARIES.parent}/graphalign-cli.jar", "org.graphalign.cli.internal.Main"]
    sweep = subprocess.run([*java, "run", "configs/t.yaml", "--out", "out"], cwd=root, capture_output=True)
    assert (root / "out" / "runs.csv").exists(), sweep.stderr
    edit(root / "out", score)
    return root


@pytest.fixture(scope="module")
def config(swept):
    return Config.read(swept / "configs" / "t.yaml", swept)


@pytest.fixture
def out(swept, tmp_path):
    shutil.copytree(swept, tmp_path, dirs_exist_ok=True)
    return tmp_path / "out"


def shift(out, metric, by):
    edit(out, lambda row: {metric: float(row[metric]) + by})


def publish(out, text, *flags):
    """Returns the exit status, the message and the config's text afterwards."""
    file = out.parent / "configs" / "t.yaml"
    file.write_bytes(text.encode())
    command = [sys.executable, "-B", Path(__file__).parent, "expect", out, "--root", out.parent, *flags]
    done = subprocess.run(command, capture_output=True, text=True)
    return done.returncode, done.stderr, file.read_bytes().decode()


def test_the_same_scores_change_nothing(config, out):
    assert renewed(config, Folder.read(out), accept=False) == TEXT


def test_a_rise_changes_the_values_alone(config, out):
    shift(out, "accuracy", 0.0712)
    shift(out, "calibration-error", -0.09)
    new = TEXT.replace("0.85,", "0.921,").replace("0.50", "0.571").replace("value: 0.1}", "value: 0.010}")
    assert renewed(config, Folder.read(out), accept=False) == new


@pytest.mark.parametrize("metric, by, fall", [
    ("accuracy", -0.001, "from 0.85 to 0.849"), ("calibration-error", 0.001, "from 0.1 to 0.101")])
def test_the_least_fall_is_refused(config, out, metric, by, fall):
    shift(out, metric, by)
    with pytest.raises(Mistake, match=f"{fall}.*--accept"):
        renewed(config, Folder.read(out), accept=False)


def test_a_fall_changes_nothing_until_it_is_accepted(out):
    # The entries are the config's, even if the folder was run with others.
    text = TEXT.replace("0.85,", "0.6,").replace("0.50", "0.7").replace("0.01}", "0.005}").replace("\n", "\r\n")
    status, message, after = publish(out, text)
    assert (status, after) == (2, text) and "from 0.7 to 0.5" in message
    assert publish(out, text, "--accept") == (0, "", text.replace("0.6,", "0.850,").replace("0.7", "0.500"))


def test_a_value_that_zero_meets_is_refused(config, out):
    shift(out, "accuracy", -0.48)
    with pytest.raises(Mistake, match="0.02 within 0.02, which zero meets"):
        renewed(config, Folder.read(out), accept=True)


@pytest.mark.parametrize("status", ["failed", "timeout", "out-of-memory", "does-not-fit", "not-applicable"])
def test_a_lost_run_is_refused_if_an_entry_has_it(config, out, status):
    lost = {"status": status, "accuracy": "", "calibration-error": ""}
    edit(out, lambda row: lost if row["aligner"] == "regal" else {})
    assert renewed(config, Folder.read(out), accept=False) == TEXT
    edit(out, lambda row: lost if row["trial"] == "1" else {})
    with pytest.raises(Mistake, match=f"the status {status}"):
        renewed(config, Folder.read(out), accept=True)


def test_an_undefined_score_is_refused(config, out):
    edit(out, lambda row: {"calibration-error": ""})
    with pytest.raises(Mistake, match="has no score"):
        renewed(config, Folder.read(out), accept=True)


@pytest.mark.parametrize("old, new, cause", [
    ("noise: 0.05", "noise: 0.5", "has no run"),
    ("trials: 2", "trials: 2\nseed: 1", "other seed"),
    (", params: {hops: 1}", "", "other aligners"),
    ("value: 0.50", '"value": 0.50', "plainly"),
    ("trials", "trails", "trails")])
def test_another_config_is_refused(out, old, new, cause):
    text = TEXT.replace(old, new)
    status, message, after = publish(out, text, "--accept")
    assert (status, after) == (2, text) and cause in message


def test_a_missing_run_is_refused(out):
    runs = out / "runs.csv"
    runs.write_bytes(b"".join(runs.read_bytes().splitlines(keepends=True)[:-1]))
    assert "does not have each planned run" in publish(out, TEXT, "--accept")[1]


def test_a_config_that_expects_nothing_gets_no_entry(out):
    text = TEXT[:TEXT.index("expect:")] + TEXT[TEXT.index("aligners:"):].replace("*ours", '"=é, value: 0.3"')
    assert publish(out, text) == (0, "", text)
