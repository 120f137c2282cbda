"""The site as one file: dbt's docs application, with an enriched manifest inside it."""

import json
from contextlib import suppress
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from tieout.core.files import fingerprint, replacing, sha256_of
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.project import code_fingerprint
from tieout.metadata.catalog import TIME_COLUMNS
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.manifest import current_catalog, current_manifest
from tieout.metadata.nodes import Manifest, Node, meta_of, nodes_of
from tieout.metadata.patches import patched_docs_page
from tieout.site.descriptions import Describer
from tieout.site.overview import OVERVIEW, charge_codes, overview
from tieout.site.rulings import RULINGS_PAGE

# The site does not read these. Some hold paths of the machine that wrote it.
UNUSED_KEYS = {"compiled_path", "root_path", "build_path", "unrendered_config", "checksum", "created_at", "recorded"}
HEAD = Path(__file__).with_name("head.html")


def site_page(home: Home) -> bytes:
    """The page depends only on the code and the ISO's numbers, so it is kept in the cache until they change."""
    numbers = iso_codes(home)
    key = fingerprint(
        [
            code_fingerprint(),
            numbers.fingerprint,
            sha256_of(RULINGS_PAGE),
            sha256_of(HEAD),
            distribution("dbt-core").version,
        ]
    )
    cached = home.cache / f"docs-{key[:16]}.html"
    with suppress(OSError):
        return cached.read_bytes()
    say("Generating the docs.")
    page = render(current_manifest(), numbers).encode()
    with suppress(OSError):  # The cache only saves time.
        home.cache.mkdir(parents=True, exist_ok=True)
        for stale in home.cache.glob("docs-*.html"):
            stale.unlink()
        with replacing(cached) as draft:
            draft.write_bytes(page)
    return page


def render(manifest: Manifest, numbers: IsoCodes | None = None) -> str:
    # Found by path, because importing dbt takes seconds.
    page = Path(str(distribution("dbt-core").locate_file("dbt/task/docs/index.html"))).read_text(encoding="utf-8")
    catalog = _script_value({"nodes": {}, "sources": {}})
    head = HEAD.read_text(encoding="utf-8")
    return patched_docs_page(page, head, catalog, _script_value(enriched(manifest, numbers)))


def enriched(manifest: Manifest, numbers: IsoCodes | None = None) -> Manifest:
    """A copy for readers. Each node's `meta` moves into its description, and charge codes become tags."""
    describer, codes = Describer(manifest, numbers), charge_codes(manifest, numbers)
    nodes = {
        node["unique_id"]: {key: value for key, value in node.items() if key not in UNUSED_KEYS}
        | {
            "description": describer.describe(node),
            "determinant": meta_of(node).get("determinant"),
            "meta": {},
            "columns": _columns(node),
            "tags": [
                *node["tags"],
                *sorted({tag for code in codes if node["unique_id"] in code.own for tag in code.tags}),
            ],
        }
        for node in nodes_of(manifest, "model", "seed", "test", "analysis", "operation")
    }
    first_page = manifest["docs"][OVERVIEW] | {"block_contents": overview(manifest, codes)}
    return manifest | {
        "nodes": nodes,
        "docs": {OVERVIEW: first_page},
        "macros": {key: macro for key, macro in manifest["macros"].items() if macro["package_name"] == "tieout"},
        "metadata": manifest["metadata"] | {"send_anonymous_usage_stats": False, "user_id": None},
    }


def _columns(node: Node) -> dict[str, Any]:
    """No database is asked, so types are shown where the project declares them."""
    types = dict(node["config"].get("column_types", {}))
    if determinant := current_catalog().by_model.get(node["name"]):
        types = dict.fromkeys(node["columns"], "varchar") | dict.fromkeys(TIME_COLUMNS, "integer")
        types |= {"value": determinant.value_type, "source_line": "bigint"}
    return {
        name: {"name": name, "description": column["description"], "index": index, "type": types.get(name, "")}
        for index, (name, column) in enumerate(node["columns"].items())
    }


def _script_value(value: object) -> str:
    """JavaScript for a value. A `</script>` in some text cannot end the script, and JSON parses faster than code."""
    return f"JSON.parse({json.dumps(json.dumps(value, separators=(',', ':')))})".replace("<", "\\u003c")
