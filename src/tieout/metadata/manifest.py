"""The plan of the whole project on DuckDB, without settling a day."""

import zlib
from contextlib import suppress

from tieout.core.home import Home
from tieout.metadata.dbt_process import cache_file, keep_in_cache
from tieout.metadata.manifest import compile_manifest
from tieout.metadata.plan import Plan


def compiled_plan(home: Home) -> Plan:
    cached = cache_file(home, "plan.json.gz")
    with suppress(OSError, EOFError, zlib.error):
        return Plan.read(cached)
    plan = Plan.from_nodes(compile_manifest(home)["nodes"].values())
    with suppress(OSError):  # The cache only saves time.
        keep_in_cache(cached, plan.serialized)
    return plan
