"""Runs the script on a folder whose means can be worked out by hand."""

import gzip
import json
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import reliability

RUNS = """dataset,noise_model,noise,known,aligner,status,accuracy,seconds,peak_memory_mb,key
g,remove,0.05,0,ours,ok,0.9,1,100,1
g,remove,0.05,0,ours,ok,0.86,3,100,2
g,remove,0.05,0,"a|b, c",ok,0.5,1,100,3
g,remove,0.05,0,"a|b, c",timeout,,,,4
g,remove,0.25,0,ours,ok,0.4,1,100,5
g,remove,0.25,0,ours,ok,0.4,1,100,6
p,none,0,0.2,ours,ok,0.6,1,100,7
p,none,0,0.2,"a|b, c",ok,0.7,1,100,8
p,none,0,0.2,large,does-not-fit,,,,9
"""


class PublishTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name)
        plan = [{"key": str(key)} for key in range(1, 10)]
        manifest = dict(name="t", config={}, metrics=[dict(id="accuracy", higher_is_better=True)], runs=plan)
        (self.root / "manifest.json").write_text(json.dumps(manifest))
        (self.root / "runs.csv").write_text(RUNS)
        self.page = self.root / "README.md"

    def publish(self, what):
        command = [sys.executable, "-B", Path(__file__).parent, what, self.root, "--root", self.root]
        return subprocess.run(command, capture_output=True, text=True)

    def test_reliability_judges_copies_by_name_and_real_pairs_by_their_test_pairs(self):
        (self.root / "runs.csv").write_text(
            "dataset,noise_model,aligner,mapping\ng,remove,cascade,m\np-between,none,cascade,m\ng,remove,other,m\n"
        )
        (self.root / "m").write_bytes(gzip.compress(b"source\ttarget\tscore\na\ta\t1\nb\tc\t0.25\nc\tb\t0.25\n"))
        (self.root / "pairs" / "p").mkdir(parents=True)
        (self.root / "pairs" / "p" / "test.tsv").write_text("b\tc\n")
        curves = reliability.pooled([self.root], self.root)
        self.assertEqual(curves["noisy copies"].points(), [(0.25, 0), (1, 1)])
        self.assertEqual(curves["real pairs"].points(), [(0.25, 1)])
        self.assertEqual(curves["all"].points(), [(0.25, 1 / 3), (1, 1)])

    def table(self, **keys):
        before = f'<!-- results {{"of": "other", "rows": "pair"}} -->\n| kept |\n\n<!-- results {json.dumps(keys)} -->'
        self.page.write_text(f"{before}\n| old |\n\nAfter.\n")
        self.assertEqual(self.publish("tables").stderr, "")
        text = self.page.read_text()
        self.assertTrue(text.startswith(before) and text.endswith("|\n\nAfter.\n"), text)
        header, _, *body = text[len(before):].strip().splitlines()[:-2]
        return [header, *body]

    def test_a_cell_with_a_lost_run_shows_no_mean(self):
        self.assertEqual(self.table(of="t", rows="aligner", columns="pair", bold=True), [
            "| Aligner | g, remove 5% | g, remove 25% | p, 20% known |",
            "| ours | **0.88** | **0.40** | 0.60 |",
            "| a\\|b, c | too slow | - | **0.70** |",
            "| large | - | - | too large |"])

    def test_a_timeout_that_the_config_skips_costs_only_its_own_cell(self):
        (self.root / "runs.csv").write_text(RUNS.replace("ours,ok,0.4,1,100,6", "ours,timeout,,,,6"))
        keys = dict(of="t", rows="aligner", columns="pair", bold=True, spread=True)
        self.assertEqual(self.table(**keys)[1], "| ours | 0.88±0.03 (too slow in other runs) | too slow | 0.60 |")
        manifest = self.root / "manifest.json"
        manifest.write_text(json.dumps({**json.loads(manifest.read_text()), "config": {"too-slow": "skip"}}))
        self.assertEqual(self.table(**keys)[1], "| ours | **0.88±0.03** | too slow | 0.60 |")

    def test_where_chooses_and_orders(self):
        where = {"aligner": ["ours"], "dataset": ["g"], "metric": ["seconds", "accuracy"]}
        self.assertEqual(self.table(of="t", rows="dataset", columns="metric", within="noise", where=where), [
            "| Dataset | seconds | accuracy |",
            "| g | 2.00 1.00 | 0.88 0.40 |"])

    def test_a_loss_is_shown(self):
        rows = self.table(of="t", rows="pair", versus="ours", guided=["g"], bold=True, where={"dataset": ["p"]})
        self.assertEqual(rows[1:], ["| p, 20% known | 0.60 | **0.70** | a\\|b, c | no |"])

    def lose_a_run_of_ours_and_none_of_the_other(self):
        runs = RUNS.replace("timeout,,,", "ok,0.5,1,100").replace("ours,ok,0.4,1,100,6", "ours,failed,,,,6")
        (self.root / "runs.csv").write_text(runs)

    def test_a_failure_at_one_level_costs_the_bold_on_the_whole_dataset(self):
        self.lose_a_run_of_ours_and_none_of_the_other()
        self.assertEqual(self.table(of="t", rows="aligner", columns="pair", bold=True)[1:3], [
            "| ours | 0.88 (failed in other runs) | failed | 0.60 |",
            "| a\\|b, c | **0.50** | - | **0.70** |"])
        duel = self.table(of="t", rows="pair", versus="ours", bold=True, where={"noise": ["5%"]})
        self.assertEqual(duel[1:], ["| g, remove 5% | 0.88 (failed in other runs) | **0.50** | a\\|b, c | no |"])

    def test_an_aligner_that_failed_is_not_the_best_of_the_others(self):
        self.lose_a_run_of_ours_and_none_of_the_other()
        marker = dict(of="t", rows="pair", versus="a|b, c", where={"noise": ["5%"]})
        self.page.write_text(f"<!-- results {json.dumps(marker)} -->\n")
        self.assertIn("another aligner that finished", self.publish("tables").stderr)

    def test_mistakes_change_nothing(self):
        text = '\n<!-- results {"of": "t", "rows": "pair", "where": {"aligner": ["gone"]}} -->\n| old |\n'
        self.page.write_text(text)
        self.assertIn("README.md:2: the marker is wrong: t has no aligner 'gone'", self.publish("tables").stderr)
        (self.root / "runs.csv").write_text(RUNS[:RUNS.index("p,none")])
        unfinished = self.publish("tables")
        self.assertIn("does not have each planned run", unfinished.stderr)
        self.assertEqual(unfinished.returncode, 2)
        self.assertEqual(self.page.read_text(), text)
