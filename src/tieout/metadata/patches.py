"""Every change that Tieout makes to dbt, dbt-spark or dbt's docs page. Each fails if what it changes is gone."""

from collections.abc import Callable
from typing import Any

from tieout.core.errors import TieoutError

DOCS_PAGE = {
    # As written, these make the browser ask for files that do not exist, once for each line of the menu.
    "${require('./assets/favicons/favicon.ico')}": "data:,",
    'xlink:href="{{ getIcon(': 'xlink:href="" ng-href="{{ getIcon(',
    # A graph's arrows are otherwise nearly the colour of its background.
    '-color":"#006f8a"': '-color":"#7fc4d6"',
    # A search puts a variable's own page before the formulas that use it, however many those are.
    "n.limit_search=": "n.other=e=>e.model.determinant?.toLowerCase()!=n.query?.trim().toLowerCase(),n.limit_search=",
    r"filter:limit_search | orderBy:\'overallWeight\':true": "orderBy:other | filter:limit_search",
    # A search finds the charge codes too. Their pages have the addresses of packages' overviews.
    "searchable=u.filter(f.concat(p)": "searchable=u.filter(r.project.charge_codes.concat(f,p)",
    'n.getState=function(e){return"dbt."+e.resource_type}': (
        'n.getState=e=>"charge code"==e.resource_type?"dbt.project_overview":"dbt."+e.resource_type'
    ),
    "{unique_id: result.model.unique_id}": "{unique_id: result.model.unique_id, project_name: result.model.unique_id}",
}


def _outdated(what: str) -> TieoutError:
    return TieoutError(f"Tieout does not know this version of dbt: {what}. Install the one in requirements.lock.")


def _original(owner: object, name: str) -> Any:
    if not callable(original := getattr(owner, name, None)):
        raise _outdated(f"{getattr(owner, '__name__', type(owner).__name__)} has no {name}")
    return original


def patched_docs_page(page: str, head: str, catalog: str, manifest: str) -> str:
    contents = {
        "<title>dbt Docs</title>": head,
        '"CATALOG.JSON INLINE DATA"': catalog,
        '"MANIFEST.JSON INLINE DATA"': manifest,
    }
    for old, new in (DOCS_PAGE | contents).items():
        if old not in page:
            raise _outdated(f"its docs page lacks {old}")
        page = page.replace(old, new, 1 if old in contents else -1)
    return page


def manifest_of(adapter: Any) -> Any:
    """dbt gives a plugin no manifest. The adapter holds it, to find macros in."""
    manifest = _original(adapter, "get_macro_resolver")()
    if not getattr(manifest, "flat_graph", None):
        raise _outdated("its adapter does not hold the manifest")
    return manifest


def use_our_test_materialization(manifest: Any) -> None:
    """dbt passes over a package's own, and would run the tests of families that are not settled."""
    find = _original(manifest, "find_materialization_macro_by_name")

    def ours_first(project_name: str, materialization_name: str, adapter_type: str) -> Any:
        if materialization_name == "test":
            return manifest.macros["macro.tieout.materialization_test_default"]
        return find(project_name, materialization_name, adapter_type)

    manifest.find_materialization_macro_by_name = ours_first


def keep_ansi_mode(credentials_class: Any) -> None:
    """dbt-spark switches ANSI mode off before each statement, and has no setting against that.

    The macro spark__run_event fails the build if the mode is off all the same.
    """
    complete = _original(credentials_class, "__post_init__")

    def without_override(credentials: Any) -> None:
        complete(credentials)
        if credentials.server_side_parameters.pop("spark.sql.ansi.enabled", None) is None:
            raise _outdated("dbt-spark no longer sets spark.sql.ansi.enabled")

    credentials_class.__post_init__ = without_override


def run_python_models_with(adapter_class: Any, submit: Callable[..., Any]) -> None:
    """dbt-spark submits Python models only to Databricks."""
    _original(adapter_class, "submit_python_job")
    adapter_class.submit_python_job = submit
