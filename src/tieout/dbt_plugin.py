"""The dbt-duckdb plugin named in profiles.yml. It fills the working database, and publishes from plain `dbt build`."""

import json
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.adapters.events.logging import AdapterLogger
from dbt.flags import get_flags
from dbt_common.exceptions import DbtRuntimeError

from tieout.core.errors import FAILURES, RuleError, TieoutError, describe_failure, did_you_mean, storage_advice
from tieout.core.files import write_json
from tieout.core.home import Home
from tieout.core.project import project_vars
from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, identifier
from tieout.metadata.catalog import is_settled
from tieout.metadata.dbt_process import OPTIONS_VARIABLE, OUTCOME_VARIABLE, RUN_ID_FILE
from tieout.metadata.manifest import current_catalog
from tieout.metadata.plan import STEP_KINDS, Plan, no_rows
from tieout.published.checks import check_result, failure_message
from tieout.published.run import Run, list_runs
from tieout.published.staleness import run_notes
from tieout.reconcile.refresh import repair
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


class Plugin(BasePlugin):
    def configure_connection(self, conn: Connection) -> None:
        self.connection = conn
        self.cleanup = ExitStack()
        self.command = str(get_flags().WHICH)
        if self.command not in BUILDING_COMMANDS:
            with _reporting():
                self._show_published_run()

    def store(self, target_config: TargetConfig) -> None:
        """Called by the macros in macros/run/hooks.sql, which pass the action as the format."""
        if self.command not in BUILDING_COMMANDS or target_config.location is None:
            return
        arguments: Any = target_config.config
        with _reporting():
            if target_config.location.format == "open":
                self._open({unique_id.split(".")[2] for unique_id in arguments["selected"]}, arguments["nodes"])
            else:
                with self.cleanup:
                    self._close(arguments["results"], arguments["nodes"])

    def _show_published_run(self) -> None:
        home = Home()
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

    def _open(self, selected: set[str], nodes: dict[str, dict[str, Any]]) -> None:
        self.home, options = Home(), _options()
        if options.get("trade_date") is None:
            logger.info("No trade_date was given, so this is the synthetic sample day.")
            load_sample(self.home)
            options["trade_date"] = SAMPLE_DATE
        self.job = make_job(self.home, make_request(self.home, options))
        catalog = self.job.catalog
        limit_memory(self.connection, self.home, self.cleanup.enter_context(self.home.scratch()))
        open_workspace(self.connection, self.job, catalog, is_built=True)
        replaced = taken_as_reported(self.job.request, catalog, self.job.families)
        replace_with_reported(self.connection, replaced)
        emptied = self._empty_unsettled(selected, nodes)
        if run := _latest_run(self.home, options):
            # A partial selection reads the models that it does not build from the published run.
            built = selected | emptied | {determinant.model for determinant in replaced}
            borrow_tables(self.connection, run, run.record["tables"].keys() - built)

    def _is_settled(self, node: dict[str, Any]) -> bool:
        return node["config"]["meta"].get("family") in (None, *self.job.families)

    def _empty_unsettled(self, selected: set[str], nodes: dict[str, dict[str, Any]]) -> set[str]:
        """Creates, empty, each table of an unsettled family that dbt will build or read, so that nothing is run."""
        steps = {key: node for key, node in nodes.items() if node["resource_type"] in STEP_KINDS}
        read = {
            parent
            for node in steps.values()
            if self._is_settled(node)
            for parent in node["depends_on"].get("nodes", [])
        }
        emptied = [
            node
            for key, node in steps.items()
            if not self._is_settled(node) and (node["name"] in selected or key in read)
        ]
        for node in emptied:
            table = f"{'failures' if node['resource_type'] == 'test' else 'main'}.{identifier(node['name'])}"
            query = no_rows(node["columns"], current_catalog().by_model.get(node["name"]))
            self.connection.execute(f"create table {table} as {query}")
        return {node["name"] for node in emptied}

    def _close(self, results: list[Any], nodes: dict[str, dict[str, Any]]) -> None:
        ran = {result.node.unique_id: result for result in results if result.node.resource_type in STEP_KINDS}
        finished = {key: result for key, result in ran.items() if result.status not in ("error", "skipped")}
        compiled = {key: getattr(result.node, "compiled_code", "") for key, result in finished.items()}
        plan = Plan.from_nodes(
            {**node, "compiled_code": compiled.get(key, "")}
            for key, node in nodes.items()
            if key in finished or not self._is_settled(node)
        ).for_families(self.job.families)
        checks = [check_result(self.connection, step) for step in plan.steps if step.kind == "test"]
        errors = [str(result.message) for result in ran.values() if result.status == "error"]
        unrun = (node for key, node in nodes.items() if node["resource_type"] in STEP_KINDS and key not in ran)
        left_out = list(filter(self._is_settled, unrun))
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
            run = publish(self.home, self.connection, self.job, plan, checks)
            for warning in run.warnings:
                logger.info(f"Warning: {warning}")
            logger.info(f"Published {run}. {run.not_settled_note}")
            repair(self.home)


def _options() -> dict[str, Any]:
    given = dict(getattr(get_flags(), "VARS", None) or {})
    for name in given.keys() - {*OPTIONS, *project_vars()}:
        raise TieoutError(f"Unknown dbt var {name!r}.{did_you_mean(str(name), OPTIONS)}")
    for name in given.keys() & project_vars().keys():
        raise TieoutError(f"{name} cannot be set for one run. Change it in dbt_project.yml.")
    return {**json.loads(os.environ.get(OPTIONS_VARIABLE, "{}")), **given}


def _latest_run(home: Home, options: dict[str, Any]) -> Run | None:
    day = parse_date(options["trade_date"]) if options.get("trade_date") else None
    given = None if options.get("statement") is None else str(options["statement"])
    label = version_label(home, given, [day] if day else [])
    runs = list_runs(home, day)
    wanted = [run for run in runs if run.request.statement == label]
    fallback = runs if given is None else []
    return next(reversed(wanted or fallback), None)


def _not_published(message: str, exit_status: int = RuleError.exit_status) -> None:
    logger.info(message)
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
        raise DbtRuntimeError(message) from None
