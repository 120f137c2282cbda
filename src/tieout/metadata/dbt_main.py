"""dbt's command line, as a child that ends with its parent: a killed `tieout run` must not publish later."""

import gc
import json
import os
import sys
import threading
from pathlib import Path
from typing import Any

from tieout.metadata.dbt_process import ALLOCATIONS_PER_COLLECTION, RECORDED_MANIFEST


def end_with_parent() -> None:
    """Watches the pipe that the parent gave as standard input, and puts the null device in its place.

    On Windows, a library that looks at standard input as it loads hangs while a thread reads it.
    """
    import numpy  # noqa: F401  The known case, so it does not rest on the change of places alone.

    pipe = os.dup(sys.stdin.fileno())
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), sys.stdin.fileno())

    def wait() -> None:
        os.read(pipe, 1)  # The parent writes nothing, so this returns only when it is gone.
        os._exit(2)

    threading.Thread(target=wait, daemon=True).start()


def compile_with_records(arguments: list[str]) -> int:
    """Writes the compiled manifest, with what the macros recorded. dbt's own file would lack that."""
    from dbt.cli.main import dbtRunner

    shared = arguments[arguments.index("--target") :]
    parsed = dbtRunner().invoke(["parse", "--no-write-json", *shared])
    manifest: Any = parsed.result
    if not (parsed.success and dbtRunner(manifest=manifest).invoke(arguments).success):
        return 2
    write_recorded(manifest, Path(arguments[arguments.index("--target-path") + 1]) / RECORDED_MANIFEST)
    return 0


def write_recorded(manifest: Any, path: Path) -> None:
    written = manifest.writable_manifest().to_dict(omit_none=False)
    for key, node in manifest.flat_graph["nodes"].items():
        written["nodes"][key]["recorded"] = node.get("recorded", {})
    path.write_text(json.dumps(written, default=str), encoding="utf-8")


if __name__ == "__main__":
    end_with_parent()
    gc.disable()
    from dbt.cli.main import cli

    gc.freeze()
    gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
    gc.enable()
    try:
        if sys.argv[1] == "compile":
            sys.exit(compile_with_records(sys.argv[1:]))
        cli(prog_name="dbt")
    finally:
        gc.freeze()  # Spares the collections at exit.
