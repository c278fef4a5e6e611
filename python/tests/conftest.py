"""Each test runs in a folder of its own."""
import pytest


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GRAPHALIGN_OFFLINE", "1")
    return tmp_path
