"""What Spark is given before dbt builds: where the stored rows are, and small tables as Parquet files."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from tieout.core.sql import Connection, literal
from tieout.metadata.plan import Plan
from tieout.store.job import Job

SOURCES = (
    "run",
    "rulings",
    "guide_versions",
    "families",
    "pins",
    "intervals",
    "recent_hours",
    "earlier_inputs",
    "reported",
)


@dataclass
class Handover:
    """The child process reads it from a JSON file."""

    options: dict[str, str]
    trade_date: str
    # For each load: its folder of rows, the number of its first source file, and the files to read as they are.
    loads: list[tuple[str, int, list[str]]] = field(default_factory=list)
    # The rows of determinants with corrections or standing data, after those are applied.
    corrected: str = ""
    tables: dict[str, str] = field(default_factory=dict)


def stage(
    connection: Connection, job: Job, plan: Plan, given: Collection[str], options: dict[str, str], folder: Path
) -> Handover:
    """Writes out the small sources of the day that is open in `connection`, and the tables named in `given`."""
    folder.mkdir()

    def written(table: str) -> str:
        path = folder / f"{table}.parquet"
        connection.execute(f"copy (from {table}) to {literal(path)} (format parquet)")
        return str(path)

    handover = Handover(options, str(job.request.trade_date), corrected=written("store.input_text_corrected"))
    names = [*(f"store.{name}" for name in SOURCES), *(f"main.{name}" for name in sorted(given))]
    handover.tables = {name: written(name) for name in names}
    plain, _ = job.stored.split_parts({each.name for each in plan.catalog if each.is_input})
    for load in job.stored.loads:
        folder_of_load = load.folder(job.stored.home)
        if paths := [str(folder_of_load / part.path) for owner, part in plain if owner is load]:
            handover.loads.append((str(folder_of_load / "rows"), load.first_file, paths))
    return handover
