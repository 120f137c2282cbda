"""What `--ba` lets through: one coordinator's own rows, and the totals that its bill rests on."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.sql import connect, literal, literals
from tieout.metadata.catalog import ATTRIBUTES
from tieout.published.run import Run

# A row with one of these, but with no coordinator or resource, is a total at a place that may be someone else's.
PLACES = tuple(name for name in ATTRIBUTES if name not in ("business_associate", "resource", "baa"))


@lru_cache(maxsize=64)
def _holdings(run: Run) -> list[tuple[str, str, str]]:
    """Each coordinator, resource and area that occur together in the run's inputs."""
    selects = [
        "select distinct business_associate, "
        + ", ".join(key if key in each.keys else f"'' as {key}" for key in ("resource", "baa"))
        + f" from {run.table(each.model)}"
        for each in run.plan.catalog
        if each.is_input and "business_associate" in each.keys and run.rows_of(each.model)
    ]
    with connect() as connection:
        return connection.execute(" union ".join(selects)).fetchall() if selects else []


@dataclass(frozen=True)
class Coordinator:
    name: str
    resources: Sequence[str]
    areas: Sequence[str]

    @classmethod
    def of(cls, name: str, *runs: Run, also_known: Collection[str] = ()) -> "Coordinator":
        """Finds the coordinator in the inputs of these runs, or refuses the name."""
        rows = [row for run in runs for row in _holdings(run)]
        known = {row[0] for row in rows} | set(also_known)
        if name not in known:
            raise TieoutError(f"There is no coordinator {name!r} in this run.{did_you_mean(name, known)}")
        own = [row for row in rows if row[0] == name]
        return cls(name, sorted({row[1] for row in own} - {""}), sorted({row[2] for row in own} - {""}))

    def sees(self, columns: Collection[str] = ATTRIBUTES) -> str:
        """A condition on rows that have these columns, in which a blank may be null or ''."""

        def given(column: str) -> str:
            return f"coalesce({column}, '') <> ''" if column in columns else "false"

        def among(column: str, values: Sequence[str]) -> str:
            return f"{column} in ({literals(values)})" if column in columns and values else "false"

        owner = f"business_associate = {literal(self.name)}" if "business_associate" in columns else "false"
        return (
            f"case when {given('business_associate')} then {owner} "
            f"when {given('resource')} then {among('resource', self.resources)} "
            f"when {' or '.join(map(given, PLACES))} then false "
            f"when {given('baa')} then {among('baa', self.areas)} else true end"
        )
