"""Settles a day with `dbt build`, in a child process."""

import json
from collections.abc import Sequence
from typing import Any

from tieout.core.errors import RuleError, TieoutError, storage_advice
from tieout.core.files import read_note
from tieout.core.home import Home
from tieout.metadata.dbt_process import BUILD, OPTIONS_VARIABLE, OUTCOME_VARIABLE, RUN_ID_FILE, run_dbt
from tieout.published.run import Run, run_folder
from tieout.store.ledger import read_ledger

# Below this many input rows a build is mostly Python, where a second thread only competes for the interpreter.
SMALL_DAY_ROWS = 100_000


def build_with_dbt(home: Home, options: dict[str, Any], unsettled: Sequence[str] = ()) -> Run:
    """Settles, tests and publishes one day with `dbt build`."""
    arguments = list(BUILD)
    if unsettled:
        arguments += [
            "--indirect-selection",
            "empty",
            "--exclude",
            *(f"config.meta.family:{name}" for name in unsettled),
        ]
    if _loaded_rows(home, str(options["trade_date"])) < SMALL_DAY_ROWS:
        arguments += ["--threads", "1"]
    with home.scratch() as scratch:
        outcome_file = scratch / "outcome.json"
        environment = {OPTIONS_VARIABLE: json.dumps(options, default=str), OUTCOME_VARIABLE: str(outcome_file)}
        failure = run_dbt(home, arguments, scratch / "target", environment)
        outcome, run_id = read_note(outcome_file), read_note(outcome_file.with_name(RUN_ID_FILE)).get("run_id")
    # The folder alone says whether the run is published: dbt may have died just after the rename.
    if run_id and (folder := run_folder(home, options["trade_date"], run_id)).exists():
        return Run(folder)
    kind = RuleError if outcome.get("exit_status") == RuleError.exit_status else TieoutError
    raise kind(outcome.get("message") or f"The run did not finish. {storage_advice(failure) or failure}")


def _loaded_rows(home: Home, day: str) -> int:
    return sum(part.rows_by_date.get(day, 0) for load in read_ledger(home) for part in load.parts)
