"""The resident JVM: shared by threads, left alone by forks, and gone with Python."""
import multiprocessing
import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import graphalign
from samples import children, is_alive, own_jvm, rigid, shuffled, start, wait_until

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="processes are watched through /proc")
G = rigid()
# An aligner that never ends, and says when it has begun.
ENDLESS = """aligner="command", params={"run": "sh -c 'echo $$ >begun; exec sleep 600'"}"""


def is_right(seed):
    copy, truth = shuffled(G, seed)
    return graphalign.align(G, copy).mapping == truth


def test_one_jvm_without_a_port_serves_all_threads():
    assert is_right(0)
    jvm = own_jvm()
    with ThreadPoolExecutor(4) as threads:
        assert all(threads.map(is_right, range(20)))
    assert own_jvm() == jvm
    listed = "".join(Path("/proc/net", kind).read_text() for kind in ("tcp", "udp", "tcp6", "udp6")
                     if Path("/proc/net", kind).exists())
    opened = {os.readlink(descriptor) for descriptor in Path(f"/proc/{jvm}/fd").iterdir()}
    assert not opened & {f"socket:[{line.split()[9]}]" for line in listed.splitlines()}


def test_a_fork_in_the_middle_of_a_call_gets_a_jvm_of_its_own():
    with ThreadPoolExecutor(1) as thread:
        line = "sh -c 'touch begun; until [ -e go ]; do sleep 0.1; done; echo 0 0 >{out}'"
        waiting = thread.submit(graphalign.align, G, G, aligner="command", params={"run": line})
        try:
            wait_until(Path("begun").exists)
            with multiprocessing.get_context("fork").Pool(1) as pool:
                assert pool.map_async(is_right, range(3)).get(120) == [True] * 3
        finally:
            Path("go").touch()
        assert len(waiting.result().mapping) == 1


def test_a_jvm_that_dies_is_replaced():
    with pytest.raises(graphalign.RunError, match="Java ended with status -9"):
        graphalign.align(G, G, aligner="command", params={"run": "sh -c 'kill -9 $PPID'"})
    assert is_right(0)
    os.kill(own_jvm(), signal.SIGKILL)
    assert is_right(1)


def test_a_call_just_after_sigterm_starts_another_jvm():
    slow = {"run": "sh -c 'sleep 0.5; echo 0 0 >{out}'"}
    assert is_right(0)
    for _ in range(3):
        os.kill(own_jvm(), signal.SIGTERM)
        assert len(graphalign.align([(0, 1)], [(0, 1)], aligner="command", params=slow).mapping) == 1


def begun():
    wait_until(lambda: Path("begun").exists() and Path("begun").read_text().endswith("\n"))
    program = int(Path("begun").read_text())
    Path("begun").unlink()
    return program


def test_ctrl_c_stops_a_call_and_the_next_works_and_a_kill_leaves_nothing():
    script = start(f"""
        import graphalign, signal, sys
        signal.signal(signal.SIGINT, signal.default_int_handler)
        path = [(0, 1), (1, 2)]
        try:
            graphalign.align(path, path, {ENDLESS})
        except KeyboardInterrupt:
            print(graphalign.align(path, path).mapping[1], flush=True)
        print(sorted({{"numpy", "scipy", "pandas", "networkx", "igraph"}} & set(sys.modules)), flush=True)
        graphalign.align(path, path, {ENDLESS})
        """, start_new_session=True, stderr=subprocess.DEVNULL)
    try:
        stopped = [begun(), *children(script.pid)]
        os.killpg(script.pid, signal.SIGINT)
        assert [script.stdout.readline(), script.stdout.readline()] == ["1\n", "[]\n"]
        orphans = [begun(), *children(script.pid)]
    finally:
        script.kill()
        script.communicate()
    assert len(stopped) == len(orphans) == 2
    wait_until(lambda: not any(map(is_alive, stopped + orphans)))


def test_paths_start_from_the_current_folder(monkeypatch):
    for nodes in ("ab", "xy"):
        Path(nodes).mkdir()
        monkeypatch.chdir(nodes)
        Path("-größe.txt").write_text(" ".join(nodes) + "\n")
        assert set(graphalign.align(Path("-größe.txt"), [(0, 1)]).mapping) == set(nodes)
