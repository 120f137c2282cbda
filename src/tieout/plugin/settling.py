"""The work of the dbt-duckdb plugin. It fills the working database, and publishes from plain `dbt build`."""

import gc
import json
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any, cast

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.adapters.events.logging import AdapterLogger
from dbt.adapters.factory import get_adapter_by_type
from dbt.flags import get_flags
from dbt_common.exceptions import DbtBaseException, DbtRuntimeError

from tieout.core.errors import FAILURES, RuleError, TieoutError, describe_failure, did_you_mean, storage_advice
from tieout.core.figures import dollars
from tieout.core.files import write_json
from tieout.core.home import Home
from tieout.core.project import project, project_vars, seed_rows, use_project
from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, identifier, values_table
from tieout.metadata.catalog import ATTRIBUTES, is_settled
from tieout.metadata.contract import check_project
from tieout.metadata.dbt_process import ALLOCATIONS_PER_COLLECTION, OPTIONS_VARIABLE, OUTCOME_VARIABLE, RUN_ID_FILE
from tieout.metadata.manifest import current_catalog, use_nodes
from tieout.metadata.nodes import STEP_KINDS, Node, history_ids
from tieout.metadata.patches import manifest_of, use_our_test_materialization
from tieout.metadata.plan import Plan, no_rows
from tieout.plugin.history import HistorySession
from tieout.published.checks import check_result, failure_message
from tieout.published.index import refresh_index
from tieout.published.run import Run, list_runs
from tieout.published.staleness import run_notes
from tieout.published.statement import statement_total
from tieout.sample import SAMPLE_DATE, load_sample
from tieout.settle.publish import publish
from tieout.settle.recompute import borrow_tables
from tieout.settle.workspace import open_workspace, replace_with_reported
from tieout.store.job import make_job, taken_as_reported
from tieout.store.request import OPTIONS, make_request, parse_date
from tieout.store.versions import version_label

logger = AdapterLogger("Tieout")
# Every other command (test, show, compile, docs) looks at a published run.
BUILDING_COMMANDS = ("build", "run", "seed", "retry")
# Unlike --vars, and unlike a variable that the project reads, a change of these makes dbt parse nothing again.
VARIABLES = {"trade_date": "TIEOUT_DATE", "statement": "TIEOUT_STATEMENT"}


class Refusal(DbtBaseException):
    """dbt prints it without a traceback. A DbtRuntimeError in a hook it would report as a keyboard interrupt."""

    def __str__(self) -> str:
        return str(self.args[0])


class SettlingPlugin(BasePlugin):
    def configure_connection(self, conn: Connection) -> None:
        self.connection, self.cleanup, self.command = conn, ExitStack(), str(get_flags().WHICH)
        self.failure: Exception | None = None
        try:
            self._read_project()
            if self.command not in BUILDING_COMMANDS:
                self._show_published_run()
        except FAILURES as error:
            if self.command not in BUILDING_COMMANDS:
                raise DbtRuntimeError(describe_failure(error)) from None
            self.failure = error  # Here dbt would take it for a failure to connect.

    def store(self, target_config: TargetConfig) -> None:
        """Called by the macro run_event, which passes the action as the format."""
        action, arguments = target_config.location and target_config.location.format, cast(Any, target_config.config)
        with _reporting():
            if self.failure:
                raise self.failure
            if action == "expose":
                self.history.expose(arguments["model"], arguments["view"])
            elif action == "open":
                self._open({unique_id.split(".")[2] for unique_id in arguments["selected"]})
            else:
                with self.cleanup:
                    self._close(arguments["results"])

    def after_publishing(self, home: Home) -> None:
        """For the layers above this one."""

    def _read_project(self) -> None:
        """Takes the models, seeds and macros that dbt is building, wherever this package was installed from."""
        adapter: Any = get_adapter_by_type("duckdb")
        config, manifest = adapter.config, manifest_of(adapter)
        if (config.credentials.path, config.credentials.schema) != (":memory:", "main"):
            raise TieoutError(
                "Each build needs an empty database: in profiles.yml, keep path ':memory:' and no schema."
            )
        use_project(Path(config.project_root), Path(config.load_dependencies()["tieout"].project_root))
        if differing := {row["column_name"] for row in seed_rows("attributes")} ^ set(ATTRIBUTES):
            raise TieoutError(
                f"This project and the Python package differ in the attributes {', '.join(sorted(differing))}."
                " Install the package from the same source as the project."
            )
        use_our_test_materialization(manifest)
        self.nodes: dict[str, Node] = manifest.flat_graph["nodes"]
        check_project(self.nodes.values())
        use_nodes(self.nodes.values())
        self.history_ids, self.home = history_ids(self.nodes.values()), Home()
        if self.home.is_writable:
            refresh_index(self.home)
        self.history = HistorySession(self.connection, self.home)

    def _show_published_run(self) -> None:
        home = self.home
        self.connection.execute("create schema failures")
        self.history.show_as_published()
        if run := _latest_run(home, _options()):
            self.job = run.job(home)
            open_workspace(self.connection, self.job, run.plan.catalog)
            borrow_tables(self.connection, run, run.record["tables"])
            for each in current_catalog():  # So that `dbt show` of an unsettled model finds its operands.
                if not is_settled(each, self.job.families) and each.model not in run.record["tables"]:
                    self.connection.execute(f"create view {each.model} as {no_rows([*each.keys, 'value'], each)}")
            logger.info(f"Reading {run}. {run.not_settled_note}")
            for note in run_notes(home, run):
                logger.info(f"Warning: {note}")
        else:
            logger.info("No run is published for this day and version yet. `dbt build` settles one.")

    def _open(self, selected: set[str]) -> None:
        self.cleanup.callback(gc.set_threshold, *gc.get_threshold())
        gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
        options = _options()
        if options.get("trade_date") is None:
            _tell("No trade_date was given, so this is the synthetic sample day.")
            load_sample(self.home)
            options["trade_date"] = SAMPLE_DATE
        self.job = make_job(self.home, make_request(self.home, options))
        catalog = self.job.catalog
        limit_memory(self.connection, self.home, self.cleanup.enter_context(self.home.scratch()))
        open_workspace(self.connection, self.job, catalog, is_built=True)
        replaced = taken_as_reported(self.job.request, catalog, self.job.families)
        replace_with_reported(self.connection, replaced)
        emptied = self._empty_unsettled(selected)
        if run := _latest_run(self.home, options):
            # A partial selection reads the models that it does not build from the published run.
            built = selected | emptied | {determinant.model for determinant in replaced}
            borrow_tables(self.connection, run, run.record["tables"].keys() - built)

    def _is_settled(self, node: Node) -> bool:
        return node["config"]["meta"].get("family") in (None, *self.job.families)

    def _is_needed(self, node: Node) -> bool:
        """A test of history may be left out: what earlier runs got wrong must not keep their correction out."""
        is_history_test = node["resource_type"] == "test" and node["unique_id"] in self.history_ids
        is_step = node["resource_type"] in STEP_KINDS and node["config"]["materialized"] != "ephemeral"
        return is_step and self._is_settled(node) and not is_history_test

    def _empty_unsettled(self, selected: set[str]) -> set[str]:
        """Creates, empty, each table of an unsettled family that dbt will build or read, so that nothing is run."""
        steps = {key: node for key, node in self.nodes.items() if node["resource_type"] in STEP_KINDS}
        settled = [node for node in steps.values() if self._is_settled(node)]
        read = {parent for node in settled for parent in node["depends_on"].get("nodes", [])}
        emptied = [
            node
            for key, node in steps.items()
            if node["resource_type"] != "test"
            and not self._is_settled(node)
            and (node["name"] in selected or key in read)
        ]
        # On a large day the inputs are a view of hundreds of files, which is slow to plan each time.
        self.connection.execute("create table store.no_inputs as from store.inputs where false")
        for node in emptied:
            query = no_rows(node["columns"], current_catalog().by_model.get(node["name"]), "store.no_inputs")
            self.connection.execute(f"create table main.{identifier(node['name'])} as {query}")
        return {node["name"] for node in emptied}

    def _compiled(self, results: dict[str, Any]) -> list[Node]:
        """The nodes with the SQL that ran. dbt infers the types of another package's seed, so its table is read."""

        def sql(node: Node) -> str:
            if node["resource_type"] != "seed" or node["package_name"] == "tieout":
                return str(getattr(results[node["unique_id"]].node, "compiled_code", ""))
            table = self.connection.sql(f"from main.{identifier(node['name'])}")
            return values_table(dict(zip(table.columns, map(str, table.types), strict=True)), table.fetchall())

        return [node | {"compiled_code": sql(node)} if key in results else node for key, node in self.nodes.items()]

    def _close(self, results: list[Any]) -> None:
        ran = {result.node.unique_id: result for result in results if result.node.resource_type in STEP_KINDS}
        finished = {key: result for key, result in ran.items() if result.status not in ("error", "skipped")}
        nodes = self._compiled(finished)
        check_project(nodes)  # Now also what the macros were given.
        plan = Plan.from_nodes(nodes).for_families(self.job.families)
        statuses = {result.node.name: result.status for result in finished.values()}
        tests = [step for step in (*plan.steps, *plan.history) if step.kind == "test" and step.name in statuses]
        checks = [check_result(self.connection, step) for step in tests]
        # Under --warn-error, dbt fails what would warn.
        checks = [replace(each, status="fail") if statuses[each.name] == "fail" else each for each in checks]
        errors = [str(result.message) for result in ran.values() if result.status == "error"]
        left_out = [node for key, node in self.nodes.items() if key not in ran and self._is_needed(node)]
        if advice := storage_advice("\n".join(errors)):
            _not_published(f"Nothing was published: {errors[0]}\n{advice}", TieoutError.exit_status)
        elif errors:
            _not_published("Nothing was published, because a step could not be calculated:\n" + "\n".join(errors))
        elif getattr(get_flags(), "EMPTY", False):
            _not_published("Nothing was published, because --empty builds every model without rows.")
        elif message := failure_message(checks):
            _not_published(message)
        elif self.command != "build":
            _not_published(f"Nothing was published, because `dbt {self.command}` is not a whole `dbt build`.")
        elif left_out or len(finished) < len(ran):
            missing = len(left_out) + len(ran) - len(finished)
            _not_published(f"Nothing was published, because the selection is partial: {missing} nodes did not run.")
        else:
            if path := os.environ.get(OUTCOME_VARIABLE):
                write_json(Path(path).with_name(RUN_ID_FILE), {"run_id": self.job.run_id})
            own = [check for check in checks if check.name in plan.by_name]
            run = publish(self.home, self.connection, self.job, plan, own)
            for warning in run.warnings:
                _tell(f"Warning: {warning}")
            _tell(f"Published {run}. {run.not_settled_note}")
            self.after_publishing(self.home)
            label, total = statement_total(self.connection, f"from {run.table('statement_lines')}")
            _tell(f"{label}: {dollars(total)}")


def _options() -> dict[str, Any]:
    given = dict(getattr(get_flags(), "VARS", None) or {})
    for name in given.keys() - {*OPTIONS, *project_vars()}:
        # Another project has vars of its own, so there only what looks like a slip is refused.
        if project().root == project().tieout or get_close_matches(str(name), OPTIONS, cutoff=0.8):
            raise TieoutError(f"Unknown dbt var {name!r}.{did_you_mean(str(name), OPTIONS)}")
    for name in given.keys() & project_vars().keys():
        raise TieoutError(f"{name} cannot be set for one run. Change it in dbt_project.yml.")
    in_project = get_adapter_by_type("duckdb").config.vars.to_dict()
    given = {name: value for name, value in (in_project | given).items() if name in OPTIONS}
    if OPTIONS_VARIABLE in os.environ:
        return {**json.loads(os.environ[OPTIONS_VARIABLE]), **given}
    return {name: os.environ[variable] for name, variable in VARIABLES.items() if os.environ.get(variable)} | given


def _latest_run(home: Home, options: dict[str, Any]) -> Run | None:
    day = parse_date(options["trade_date"]) if options.get("trade_date") else None
    given = None if options.get("statement") is None else str(options["statement"])
    label = version_label(home, given, [day] if day else [])
    runs = list_runs(home, day)
    wanted = [run for run in runs if run.request.statement == label]
    fallback = runs if given is None else []
    return next(reversed(wanted or fallback), None)


def _tell(message: str) -> None:
    """Also under --quiet, where dbt itself shows only errors."""
    if getattr(get_flags(), "QUIET", False) and getattr(get_flags(), "LOG_FORMAT", "") != "json":
        print(message, flush=True)
    logger.info(message)


def _not_published(message: str, exit_status: int = RuleError.exit_status) -> None:
    _tell(message)
    _write_outcome({"message": message, "exit_status": exit_status})


def _write_outcome(outcome: dict[str, Any]) -> None:
    if path := os.environ.get(OUTCOME_VARIABLE):
        with suppress(OSError):  # On a full disk, the parent shows dbt's own output instead.
            write_json(Path(path), outcome)


@contextmanager
def _reporting() -> Iterator[None]:
    """dbt prints its own kind of error without a traceback."""
    try:
        yield
    except FAILURES as error:
        message = describe_failure(error)
        _write_outcome({"message": message, "exit_status": getattr(error, "exit_status", TieoutError.exit_status)})
        raise Refusal(message) from None
