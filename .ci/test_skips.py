"""Gives skips.py reports in the forms that the test runners write."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

LISTED = "org.graphalign.cli.internal.InterruptionTest", "aFullDiskCostsNoFinishedRun"
PASSED = '<result status="SUCCESSFUL"></result>'


def aborted(reason):
    trace = f"org.opentest4j.TestAbortedException: Assumption failed: {reason}\n\tat x.ATest.a(ATest.java:1)\n"
    return f'<result status="ABORTED"><java:throwable><![CDATA[{trace}]]></java:throwable></result>'


def events(folder, test=PASSED, container=PASSED, owner="x.ATest", method="a"):
    """Writes a class with a method, and in that a dynamic test, which has no source of its own."""
    (folder / "1").mkdir()
    (folder / "1" / "open-test-report.xml").write_text(f"""
        <e:events xmlns="https://schemas.opentest4j.org/reporting/core/0.2.0"
            xmlns:e="https://schemas.opentest4j.org/reporting/events/0.2.0"
            xmlns:java="https://schemas.opentest4j.org/reporting/java/0.2.0">
          <e:started id="1" name="JUnit Jupiter"/>
          <e:started id="2" parentId="1"><sources><java:classSource className="{owner}"/></sources></e:started>
          <e:started id="3" parentId="2">
            <sources><java:methodSource className="{owner}" methodName="{method}"/></sources>
          </e:started>
          <e:started id="4" parentId="3"/>
          <e:finished id="4">{test}</e:finished>
          <e:finished id="3">{PASSED}</e:finished>
          <e:finished id="2">{container}</e:finished>
          <e:finished id="1">{PASSED}</e:finished>
        </e:events>""")
    return folder


def check(*arguments, no_shared=""):
    command = [sys.executable, Path(__file__).with_name("skips.py"), *arguments]
    done = subprocess.run(command, env={**os.environ, "GRAPHALIGN_NO_SHARED": no_shared}, capture_output=True)
    assert bool(done.returncode) == bool(done.stderr)
    return done.stderr.decode()


@pytest.mark.parametrize("results, line", [
    (dict(test=aborted("why")), "x.ATest#a: why"),
    (dict(container=aborted("why")), "x.ATest#: why"),
    (dict(test='<result status="SKIPPED"><reason>off</reason></result>'), "x.ATest#a: off"),
    (dict(test='<result status="SKIPPED"/>'), "x.ATest#a: ")])
def test_a_skip_fails(tmp_path, results, line):
    assert f"not allowed: {line}\n" in check(events(tmp_path, **results))


@pytest.mark.parametrize("owner, method, reason, passes", [
    (*LISTED, "needs a private mount for a small disk", True),
    (*LISTED, "another reason", False),
    (LISTED[0], "another", "needs a private mount for a small disk", False)])
def test_the_list_holds_a_test_with_its_reason(tmp_path, owner, method, reason, passes):
    assert (check(events(tmp_path, aborted(reason), owner=owner, method=method)) == "") == passes


@pytest.mark.parametrize("reason, no_shared, passes", [
    ("../shared is absent", "1", True),
    ("../shared is absent", "", False),
    ("../shared is absent", "0", False),
    ("pdflatex is not installed", "1", False)])
def test_the_variable_excuses_one_reason(tmp_path, reason, no_shared, passes):
    assert (check(events(tmp_path, aborted(reason)), no_shared=no_shared) == "") == passes


@pytest.mark.parametrize("code, passes", [
    ("", True),
    ("@pytest.mark.skipif(True, reason='why')", False),
    ("@pytest.mark.parametrize('nothing', [])", False),
    ("pytest.importorskip('no_such_module')", False)])
def test_what_pytest_reports(tmp_path, code, passes):
    argument = "nothing" if "nothing" in code else ""
    (tmp_path / "test_a.py").write_text(f"import pytest\n{code}\ndef test_a({argument}): pass\n")
    subprocess.run([sys.executable, "-m", "pytest", "--junitxml=report.xml"], cwd=tmp_path, capture_output=True)
    faults = check(tmp_path / "report.xml")
    assert faults == "" if passes else "not allowed" in faults


def test_a_report_that_is_empty_or_missing_fails(tmp_path):
    assert "holds no test" in check(tmp_path)
    assert "missing.xml" in check(tmp_path / "missing.xml")


def test_a_class_that_was_left_out_fails(tmp_path):
    package = events(tmp_path) / "java" / "x"
    package.mkdir(parents=True)
    (package / "ATest.java").touch()
    assert check(tmp_path, "--sources", package.parent) == ""
    (package / "BTest.java").touch()
    assert "BTest.java did not run" in check(tmp_path, "--sources", package.parent)
