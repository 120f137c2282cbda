"""What `--ba` lets through: one coordinator's own rows, and the totals and public prices that its bill rests on."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import lru_cache

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.sql import literal, literals, reader
from tieout.metadata.catalog import ATTRIBUTES, Determinant
from tieout.published.run import Run

# A row with one of these, but with no coordinator or resource, is a total at a place that may be someone else's.
PLACES = tuple(name for name in ATTRIBUTES if name not in ("business_associate", "resource", "baa"))


@lru_cache(maxsize=64)
def _holdings(run: Run) -> list[tuple[str, str, str, str]]:
    """Each coordinator, resource, area and node that occur together in the run's inputs."""
    selects = [
        "select distinct business_associate, "
        + ", ".join(key if key in each.keys else f"'' as {key}" for key in ("resource", "baa", "pnode"))
        + f" from {run.table(each.model)}"
        for each in run.plan.catalog
        if each.is_input and "business_associate" in each.keys and run.rows_of(each.model)
    ]
    with reader() as connection:
        return connection.execute(" union ".join(selects)).fetchall() if selects else []


def occupied_nodes(run: Run) -> set[str]:
    """The nodes at which some coordinator has a resource or a row."""
    return {row[3] for row in _holdings(run)}


def _is_public_price(determinant: Determinant) -> bool:
    """By node or GHG area. A quantity at a node may be a neighbour's, and a bid is its owner's."""
    keys = set(determinant.keys)
    return determinant.unit == "$/MWh" and bool(keys & {"pnode", "ghg_area"}) and "business_associate" not in keys


@dataclass(frozen=True)
class Coordinator:
    name: str
    resources: Sequence[str]
    areas: Sequence[str]
    nodes: Sequence[str] = ()
    # The determinants that are prices which the ISO publishes.
    public_prices: Collection[str] = ()

    @classmethod
    def of(cls, name: str, *runs: Run, also_known: Collection[str] = ()) -> "Coordinator":
        """Finds the coordinator in the inputs of these runs, or refuses the name."""
        rows = [row for run in runs for row in _holdings(run)]
        known = {row[0] for row in rows} | set(also_known)
        if name not in known:
            raise TieoutError(f"There is no coordinator {name!r} in this run.{did_you_mean(name, known)}")
        own = [row for row in rows if row[0] == name]
        resources, areas, nodes = (sorted({row[place] for row in own} - {""}) for place in (1, 2, 3))
        prices = {each.name for run in runs for each in run.plan.catalog if _is_public_price(each)}
        return cls(name, resources, areas, nodes, sorted(prices))

    def sees(self, columns: Collection[str] = (*ATTRIBUTES, "determinant"), determinant: str = "") -> str:
        """A condition on rows that have these columns, in which a blank may be null or ''.

        Prices are known by the column `determinant`, or by the name that is given.
        """

        def given(column: str) -> str:
            return f"coalesce({column}, '') <> ''" if column in columns else "false"

        def among(column: str, values: Collection[str]) -> str:
            return f"{column} in ({literals(values)})" if column in columns and values else "false"

        owner = f"business_associate = {literal(self.name)}" if "business_associate" in columns else "false"
        is_price = "true" if determinant in self.public_prices else among("determinant", self.public_prices)
        return (
            f"case when {given('business_associate')} then {owner} "
            f"when {given('resource')} then {among('resource', self.resources)} "
            f"when {given('pnode')} then {is_price} and {among('pnode', self.nodes)} "
            f"when {' or '.join(map(given, PLACES))} then {is_price} and {given('ghg_area')} "
            f"when {given('baa')} then {among('baa', self.areas)} else true end"
        )
