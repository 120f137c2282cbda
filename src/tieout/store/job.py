"""A request that can be settled: its day is loaded and within the guides' effective dates."""

import secrets
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.metadata.catalog import Catalog, catalog_for, is_settled
from tieout.metadata.families import all_families
from tieout.metadata.manifest import current_catalog
from tieout.store.day import StoredDay
from tieout.store.job import settled_families
from tieout.store.ledger import in_force
from tieout.store.look_back import LookBack
from tieout.store.request import Request


def _new_run_id() -> str:
    return f"{datetime.now(UTC):%Y%m%dT%H%M%S}-{secrets.token_hex(3)}"


@dataclass(frozen=True)
class Job:
    request: Request
    stored: StoredDay
    run_id: str = field(default_factory=_new_run_id)
    families: frozenset[str] = frozenset()

    @property
    def unsettled(self) -> list[str]:
        return [family for family in all_families() if family not in self.families]

    @cached_property
    def look_back(self) -> LookBack:
        return LookBack.of(self.stored, current_catalog(), self.families)

    @property
    def catalog(self) -> Catalog:
        return catalog_for(current_catalog(), self.families)


def make_job(home: Home, request: Request) -> Job:
    stored = StoredDay.read(home, request.trade_date, request.statement)
    _require_loaded(stored)
    _require_effective(request)
    job = Job(request, stored, families=settled_families(stored, current_catalog(), request.scope, request.shadow))
    for name in request.pins:
        _require_pinnable(job, name)
    return job


def _require_pinnable(job: Job, name: str) -> None:
    determinant, day = job.catalog[name], job.request.trade_date
    if determinant.is_input:
        raise TieoutError(f"{name} is an input on {day}, so it cannot be pinned. Load the corrected rows instead.")
    if not is_settled(determinant, job.families):
        raise TieoutError(
            f"Cannot pin {name}: its charge family is not settled on {day}, because no input that starts it is loaded."
        )
    if name not in job.stored.determinants():
        raise TieoutError(f"Cannot pin {name}: no reported values of it are loaded for {day}.")


def is_loaded(stored: StoredDay) -> bool:
    """Standing data and reported values alone do not make a day loaded."""
    found = (current_catalog().get(name) for name in stored.determinants(with_standing=False))
    return any(determinant and determinant.is_input for determinant in found)


def has_quantities(stored: StoredDay, scope: str = "market") -> bool:
    """Whether the day itself has any energy, capacity or dollars, as opposed to rates, prices and flags."""
    quantities = {each.name for each in current_catalog() if each.is_loaded_in(scope) and each.is_additive}
    return bool(stored.holding(quantities & stored.determinants(with_standing=False)))


def _require_loaded(stored: StoredDay) -> None:
    if is_loaded(stored):
        return
    labels = sorted({load.statement for load in in_force(stored.ledger)})
    others = [label for label in labels if is_loaded(StoredDay(stored.home, stored.day, label, stored.ledger))]
    raise TieoutError(
        f"Nothing is loaded for {stored.day}, version {stored.statement}"
        + (", apart from standing data or reported values." if stored.parts else ".")
        + " Load that day's input determinants with `tieout load FILE`."
        + (f" Versions loaded for that day: {', '.join(others)} (see --statement)." if others else "")
    )


def _require_effective(request: Request) -> None:
    guide = max(seed_rows("guides"), key=lambda row: row["effective_start"])
    if str(request.trade_date) < guide["effective_start"] and not request.what_if:
        raise TieoutError(
            f"{request.trade_date} is before {guide['effective_start']}, when the {guide['title']} guide takes effect "
            "(ruling G11). To settle it anyway, as a scenario, add --what-if (dbt var what_if)."
        )
