"""The site as one file: dbt's docs application, with an enriched manifest inside it."""

import json
from contextlib import suppress
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from tieout.core.errors import TieoutError
from tieout.core.files import fingerprint, replacing, sha256_of
from tieout.core.home import Home
from tieout.core.progress import say
from tieout.core.project import code_fingerprint
from tieout.metadata.catalog import TIME_COLUMNS
from tieout.metadata.iso_codes import IsoCodes, iso_codes
from tieout.metadata.manifest import compile_manifest, current_catalog
from tieout.metadata.nodes import Manifest, Node, meta_of, nodes_of
from tieout.site.descriptions import Describer
from tieout.site.overview import OVERVIEW, charge_codes, overview
from tieout.site.rulings import RULINGS_PAGE

# The site does not read these. Some hold paths of the machine that wrote it.
UNUSED_KEYS = {"compiled_path", "root_path", "build_path", "unrendered_config", "checksum", "created_at"}
HEAD = Path(__file__).with_name("head.html")
# Repairs to dbt's application. The site still works if a release of dbt has other text in these places.
REPAIRS = {
    # As written, these make the browser ask for files that do not exist, once for each line of the menu.
    "${require('./assets/favicons/favicon.ico')}": "data:,",
    'xlink:href="{{ getIcon(': 'xlink:href="" ng-href="{{ getIcon(',
    # A graph's arrows are otherwise nearly the colour of its background.
    '-color":"#006f8a"': '-color":"#7fc4d6"',
    # A search puts a variable's own page before the formulas that use it, however many those are.
    "n.limit_search=": "n.other=e=>e.model.determinant?.toLowerCase()!=n.query?.trim().toLowerCase(),n.limit_search=",
    r"filter:limit_search | orderBy:\'overallWeight\':true": "orderBy:other | filter:limit_search",
}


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
    page = render(compile_manifest(home), numbers).encode()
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
    for old, new in REPAIRS.items():
        page = page.replace(old, new)
    for old, new in {
        "<title>dbt Docs</title>": HEAD.read_text(encoding="utf-8"),
        '"CATALOG.JSON INLINE DATA"': _script_value({"nodes": {}, "sources": {}}),
        '"MANIFEST.JSON INLINE DATA"': _script_value(enriched(manifest, numbers)),
    }.items():
        if old not in page:
            raise TieoutError(f"This version of dbt has a docs page that Tieout does not know: it lacks {old}.")
        page = page.replace(old, new, 1)
    return page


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
