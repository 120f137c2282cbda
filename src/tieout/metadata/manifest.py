"""The one source of what the project declares: dbt's compiled manifest, cached until the project changes."""

import gzip
import json
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from filelock import FileLock

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.project import code_fingerprint
from tieout.metadata.catalog import Catalog
from tieout.metadata.dbt_process import RECORDED_MANIFEST, cache_file, keep_in_cache, run_dbt
from tieout.metadata.nodes import Manifest, Node
from tieout.metadata.plan import Plan

DAMAGED = (OSError, EOFError, zlib.error, ValueError)
Result = TypeVar("Result")
# Inside dbt, the nodes that it is building.
_building: list[Plan] = []


def use_nodes(nodes: Iterable[Node]) -> None:
    _building[:] = [Plan.from_nodes(nodes)]


def current_plan() -> Plan:
    """Of the whole project, on DuckDB. Inside dbt its steps have no SQL, because dbt compiles them as it builds."""
    return _building[0] if _building else _cached_plan()


def current_catalog() -> Catalog:
    """The determinants of the project in use. A published run keeps its own, in its plan."""
    return current_plan().catalog


def current_manifest() -> Manifest:
    def parsed(content: bytes) -> Manifest:
        return dict(json.loads(gzip.decompress(content)))

    return _kept(cache_file(None, "manifest.json.gz"), parsed, _compile)


def compile_manifest(home: Home) -> Manifest:
    return current_manifest()


def compiled_plan(home: Home) -> Plan:
    return current_plan()


@cache
def _cached_plan() -> Plan:
    def derive() -> bytes:
        from tieout.metadata.contract import check_project  # jsonschema is slow to import.

        nodes = list(current_manifest()["nodes"].values())
        check_project(nodes)
        return Plan.from_nodes(nodes).serialized

    return _kept(cache_file(None, f"plan.{code_fingerprint()[:12]}.json.gz"), Plan.parse, derive)


def _kept(path: Path, parse: Callable[[bytes], Result], make: Callable[[], bytes]) -> Result:
    with suppress(*DAMAGED):
        return parse(path.read_bytes())
    path.parent.mkdir(parents=True, exist_ok=True)
    with FileLock(path.with_name(f"{path.name.split('-', 2)[2].split('.')[0]}.lock")):
        with suppress(*DAMAGED):  # The command that held the lock has made it.
            return parse(path.read_bytes())
        content = make()
        with suppress(OSError):  # The cache only saves time.
            keep_in_cache(path, content)
    return parse(content)


def _compile() -> bytes:
    say("Compiling the dbt project. This takes about a minute, once for each version of it.")
    with TemporaryDirectory() as folder:
        target = Path(folder)
        arguments = ["compile", "--no-populate-cache", "--no-write-json", "--threads", "1"]
        if failure := run_dbt(Home(target / "home"), arguments, target):
            raise TieoutError(f"The dbt project could not be compiled. {failure}")
        return gzip.compress((target / RECORDED_MANIFEST).read_bytes(), compresslevel=3)
