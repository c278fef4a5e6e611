"""Each test runs in a folder of its own."""
import pytest


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GRAPHALIGN_OFFLINE", "1")
    # These JVMs end before the optimising compiler would pay.
    monkeypatch.setenv("GRAPHALIGN_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
    return tmp_path
