"""Turns a working database whose tests passed into a published run, by one rename."""

import json
from dataclasses import asdict
from functools import partial
from importlib.metadata import version
from typing import Any

from tieout.core.errors import RuleError, TieoutError, only_warning
from tieout.core.files import fingerprint, move_into_place, sha256_of, write_json
from tieout.core.home import Home
from tieout.core.project import code_fingerprint, project
from tieout.core.provenance import current_user, now
from tieout.core.sql import Connection, side_by_side
from tieout.metadata.families import titles
from tieout.metadata.plan import Plan, Step
from tieout.published.checks import CheckResult, failure_message
from tieout.published.index import refresh_index
from tieout.published.run import PLAN, RECORD, Run, list_runs, run_folder
from tieout.settle.pins import check_pins
from tieout.settle.run_draft import RunDraft
from tieout.settle.succession import check_losses, require_quantities
from tieout.store.job import Job
from tieout.store.ledger import RECORD as LOAD_RECORD
from tieout.store.ledger import read_ledger

SEAL = "record_sha256"


def publish(
    home: Home,
    connection: Connection,
    job: Job,
    plan: Plan,
    checks: list[CheckResult],
    engine: str = "duckdb",
    draft: RunDraft | None = None,
) -> Run:
    """`draft` has the tables that are written already."""
    if message := failure_message(checks):
        raise RuleError(message)
    require_quantities(home, job)
    plan = plan.for_families(job.families).under(job.guides)
    checks = [*checks, *check_pins(connection, plan, job.request), *check_losses(home, connection, job)]
    with home.scratch() as scratch:
        draft = draft or RunDraft(scratch / "run")
        draft.folder.mkdir(exist_ok=True)
        (draft.folder / PLAN).write_bytes(plan.serialized)
        side_by_side(
            partial(_write_table, connection, draft), [step for step in plan.tables if step.name not in draft.tables]
        )
        tables = {step.name: draft.tables[step.name] for step in plan.tables}
        record = {**_provenance(job), "engine": engine, "checks": list(map(asdict, checks)), "tables": tables}
        record["plan_sha256"] = sha256_of(draft.folder / PLAN)
        with home.locked():
            if {load.token for load in job.stored.loads} - {load.token for load in read_ledger(home)}:
                raise TieoutError("Nothing was published: the sample was replaced by real data during the run.")
            earlier = list_runs(home)
            _refuse_overtaken(job, record, earlier)
            record = {"number": earlier[-1].record["number"] + 1 if earlier else 1, "published_at": now(), **record}
            record["load_sha256"] = {
                load.number: sha256_of(load.folder(home) / LOAD_RECORD) for load in job.stored.loads
            }
            write_json(draft.folder / RECORD, {**record, SEAL: seal_of(record)})
            run = Run(run_folder(home, job.request.trade_date, job.run_id))
            move_into_place(draft.folder, run.folder)
            with only_warning("The run is published, but tieout.duckdb shows it only after the next command."):
                refresh_index(home)
    return run


def seal_of(record: dict[str, Any]) -> str:
    """The fingerprint of a run's record as it is read back, by which `tieout verify` sees an edit."""
    return fingerprint(
        {key: value for key, value in json.loads(json.dumps(record, default=str)).items() if key != SEAL}
    )


def _refuse_overtaken(job: Job, record: dict[str, Any], earlier: list[Run]) -> None:
    """The run published last is the one that counts, so a slow run must not displace one on corrected inputs."""
    own = job.request
    for run in earlier:
        if (
            (run.request.trade_date, run.request.statement) == (own.trade_date, own.statement)
            and not (own.is_scenario or run.request.is_scenario)
            and run.record["up_to_load"] > record["up_to_load"]
            and run.record["input_fingerprint"] != record["input_fingerprint"]
        ):
            raise TieoutError(f"Nothing was published: {run} was published meanwhile, from inputs loaded later.")


def _write_table(connection: Connection, draft: RunDraft, step: Step) -> None:
    with connection.cursor() as cursor:
        draft.write(cursor, step)


def _provenance(job: Job) -> dict[str, Any]:
    stored = job.stored
    return {
        "run_id": job.run_id,
        "user": current_user(),
        "request": asdict(job.request),
        "families": sorted(job.families),
        "guides": job.guides,
        "project": fingerprint(project().root)[:12],
        "not_settled": titles(job.unsettled),
        "tieout_version": version("tieout"),
        "code_fingerprint": code_fingerprint(),
        "is_sample": any(load.is_sample for load in stored.loads),
        "up_to_load": stored.ledger[-1].number,
        "loads": [load.number for load in stored.loads],
        "source_files": stored.file_names(),
        "input_fingerprint": fingerprint(stored.fingerprints()),
        "look_back_fingerprint": job.look_back.fingerprint(),
        "input_fingerprints": stored.fingerprints(),
    }
