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
from tieout.site.code_lists import codes_section
from tieout.site.code_page import PLAIN_WORDS, CodePages
from tieout.site.descriptions import Describer
from tieout.site.overview import OVERVIEW, ChargeCode, charge_codes, overview
from tieout.site.rulings import RULINGS_PAGE

# The site does not read these. Some hold paths of the machine that wrote it.
UNUSED_KEYS = {"compiled_path", "root_path", "build_path", "unrendered_config", "checksum", "created_at", "recorded"}
USED_CONFIG = ("materialized", "contract")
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
            sha256_of(PLAIN_WORDS),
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
    """A copy for readers. Each node's `meta` moves into its description, and charge codes get tags and pages."""
    describer, codes = Describer(manifest, numbers), charge_codes(manifest, numbers)
    nodes = {
        node["unique_id"]: {key: value for key, value in node.items() if key not in UNUSED_KEYS}
        | {
            "description": "\n\n".join([describer.describe(node), *codes_section(node, codes)]),
            "config": {key: node["config"][key] for key in USED_CONFIG if key in node["config"]},
            "determinant": meta_of(node).get("determinant"),
            "meta": {},
            "columns": _columns(node),
            "tags": [*node["tags"], *_tags(node, codes)],
        }
        for node in nodes_of(manifest, "model", "seed", "test", "analysis", "operation")
    }
    first_page = manifest["docs"][OVERVIEW] | {"block_contents": overview(manifest, codes)}
    pages = CodePages(describer)
    return manifest | {
        "nodes": nodes,
        "docs": {OVERVIEW: first_page}
        | {f"doc.{code.tag}.__{code.tag}__": {"block_contents": pages.page(code)} for code in codes},
        "charge_codes": [_search_entry(code, pages.summary(code)) for code in codes],
        "macros": {key: macro for key, macro in manifest["macros"].items() if macro["package_name"] == "tieout"},
        "metadata": manifest["metadata"] | {"send_anonymous_usage_stats": False, "user_id": None},
    }


def _tags(node: Node, codes: list[ChargeCode]) -> list[str]:
    fed = {tag for code in codes if node["unique_id"] in code.upstream for tag in code.tags}
    return sorted(fed | {code.own_tag for code in codes if node["unique_id"] in code.own})


def _search_entry(code: ChargeCode, summary: str) -> dict[str, Any]:
    """With the keys that the patched search reads of a node."""
    return {
        "unique_id": code.tag,
        "resource_type": "charge code",
        "name": code.title,
        "determinant": code.code,
        "description": summary,
        "tags": list(dict.fromkeys(code.tags)),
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
