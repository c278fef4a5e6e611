"""``run``."""
from __future__ import annotations

import contextlib
import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from . import _java, _libraries
from ._call import Call, StrPath, is_path, path_text, plain
from ._errors import InputError
from ._inputs import Inputs
from ._jvm import Jvm

_TEXT_COLUMNS = ("dataset", "noise_model", "aligner", "status", "host", "hardware", "message", "log", "key",
                 "tuned", "mapping")
_RUN_FAILED = 1


def run(config: StrPath | Mapping[str, object], *, out: StrPath | None = None, data_dir: StrPath | None = None,
        offline: bool = False, threads: int | None = None, memory: str | None = None,
        plugins: StrPath | Iterable[StrPath] = (), fresh: bool = False, retry_failed: bool = False,
        shard: str | None = None, jobs: int | None = None, progress: bool = True) -> Any:
    """Runs an experiment, or resumes it, writes its report, and returns ``runs.csv`` as a pandas ``DataFrame``.

    A run that fails gets a row with its ``status`` and ``message``, and a warning. The frame's ``attrs["folder"]`` is
    the result folder.

    Args:
        config: A config's path, or a dict with the same keys. In a dict, an aligner may be a function, a dataset's
            files may be objects, and paths start from the current folder.
        out: The result folder, which is ``results/NAME`` by default.
        data_dir, offline, threads, memory, plugins, fresh, retry_failed, shard, jobs: As in ``graphalign run --help``.
        progress: Whether to show the runs on standard error as they end.

    Raises:
        InputError: For a mistake in the config or its data.
        RunError: If the results cannot be written.
    """
    pandas = _libraries.load("pandas")
    call = Call("run", progress)
    call.options({"out": out, "data_dir": data_dir, "offline": offline, "threads": threads, "memory": memory,
                  "plugins": plugins, "fresh": fresh, "retry_failed": retry_failed, "shard": shard, "jobs": jobs})
    with contextlib.ExitStack() as cleanup:
        variables: dict[str, str] = {}
        if isinstance(config, Mapping):
            from . import _functions
            functions = variables[_functions.FOLDER_VARIABLE] = cleanup.enter_context(_functions.folder())
            inputs = Path(path_text(out) if out is not None else "results", "inputs").absolute()
            text = _as_yaml({**config, **_items(config, "aligners", lambda item: _functions.entries(item, functions)),
                             **_items(config, "datasets", lambda item: [_dataset(item, inputs)])})
            call.hearing.own_jobs = os.listdir(functions)
            call.args += [call.hold("the config", text), "--copy-of=experiment.yaml"]
        elif is_path(config):
            call.args.append(path_text(config))
        else:
            raise InputError(f"the config is of type {type(config).__name__}. Give a YAML file's path, or a dict.")
        # A sweep has a JVM of its own, so that other threads' calls need not wait for it.
        jvm = cleanup.enter_context(contextlib.closing(Jvm(_java.heap_options(call.args), variables)))
        cleanup.callback(call.hearing.erase)
        status, _ = jvm.ask(call.args, call.files, call.hearing.interactive, call.hearing)
    folder = call.hearing.values.get("swept")
    if folder is not None and status == _RUN_FAILED and "failed" not in call.hearing.values:
        status = 0
        call.hearing("notice", "a run ended badly or missed what the config expects. See the columns 'status' and "
                               f"'message', and the report in {folder}.")
    call.hearing.conclude(status)
    runs = pandas.read_csv(Path(call.hearing.values["swept"], "runs.csv"), dtype=dict.fromkeys(_TEXT_COLUMNS, str),
                           keep_default_na=False, na_values=[""])
    runs.attrs["folder"] = folder
    return runs


def _items(config: Mapping[str, Any], key: str, convert: Any) -> dict[str, list[Any]]:
    if config.get(key) is None:
        return {}
    items = config[key] if isinstance(config[key], (list, tuple)) else [config[key]]
    return {key: [converted for item in items for converted in convert(item)]}


def _dataset(dataset: Any, folder: Path) -> Any:
    """Saves a dataset's objects, under names that follow from their content so that the sweep can be resumed."""
    def save(name: str, content: bytes) -> str:
        if "name" not in dataset:
            raise InputError(f"a dataset has {name} as an object, and so needs a 'name'. Give it one.")
        path = folder / (hashlib.sha256(content).hexdigest()[:32] + ".bin")
        if not path.is_file():
            folder.mkdir(parents=True, exist_ok=True)
            partial = path.with_suffix("." + os.urandom(8).hex())
            partial.write_bytes(content)
            partial.replace(path)
        return str(path)

    if not isinstance(dataset, Mapping) or "generator" in dataset or "graphs" in dataset:
        return dataset
    options = {str(key).replace("-", "_"): value for key, value in dataset.items()}
    Inputs(options, save, path_text)
    return {key.replace("_", "-"): value for key, value in options.items() if value is not None}


def _as_yaml(config: Mapping[str, Any]) -> bytes:
    def simpler(value: Any) -> Any:
        if isinstance(value, os.PathLike):
            return path_text(value)
        if isinstance(value, (range, Mapping)):
            return dict(value) if isinstance(value, Mapping) else list(value)
        if plain(value) is value:
            raise InputError(f"the config holds an object of type {type(value).__name__} where it needs numbers, "
                             "texts, lists or dicts. A graph goes in a dataset: {'name': 'mine', 'file': G}.")
        return plain(value)

    # JSON is YAML.
    return json.dumps(config, default=simpler, indent=1).encode()
