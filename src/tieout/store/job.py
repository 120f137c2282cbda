"""A request that can be settled: its day is loaded and within the guides' effective dates."""

import secrets
from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.metadata.catalog import Catalog, Determinant, catalog_for, is_settled
from tieout.metadata.families import all_families, started_by, with_needed
from tieout.metadata.guides import begun_by, guide_versions
from tieout.metadata.manifest import current_catalog, current_plan
from tieout.store.day import StoredDay
from tieout.store.ledger import in_force
from tieout.store.look_back import LookBack
from tieout.store.request import Request

# These follow from what the ISO decided, or check it. A market that Tieout clears itself goes without them (C21).
AFTER_THE_ISOS_MARKET = frozenset(
    {"real_time_market", "flexible_ramp", "assistance_energy", "real_time_bid_cost_recovery", "system_operations"}
    | {"sufficiency_evaluation", "price_checks", "mitigation", "movement_checks", "pools", "must_offer_checks"}
    | {"flexibility_test", "real_time_ghg_checks", "real_time_transfer_checks", "ghg_bid_checks"}
)


def _new_run_id() -> str:
    return f"{datetime.now(UTC):%Y%m%dT%H%M%S}-{secrets.token_hex(3)}"


@dataclass(frozen=True)
class Job:
    request: Request
    stored: StoredDay
    run_id: str = field(default_factory=_new_run_id)
    families: frozenset[str] = frozenset()
    # Each guide's versions that have taken effect.
    guides: dict[str, list[str]] = field(default_factory=dict, compare=False)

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
    families = settled_families(stored, current_catalog(), request.scope, request.shadow)
    job = Job(request, stored, families=families, guides=begun_by(request.trade_date))
    _require_effective(job)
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


def has_quantities(stored: StoredDay, scope: str = "market", units: Collection[str] = ("MWh", "MW")) -> bool:
    """Whether the day itself has any, as opposed to rates, prices and flags."""
    quantities = {each.name for each in current_catalog() if each.is_loaded_in(scope) and each.unit in units}
    return bool(stored.holding(quantities & stored.determinants(with_standing=False)))


def has_lost_quantities(earlier: StoredDay, later: StoredDay, scope: str) -> bool:
    """Dollars stand in for them only on a day that is billed from dollars alone."""
    units = ("MWh", "MW") if has_quantities(earlier, scope) else ("MWh", "MW", "$")
    return has_quantities(earlier, scope, units) and not has_quantities(later, scope, units)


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


def _require_effective(job: Job) -> None:
    """A guide is needed for its families that are settled, and for its other models if a quantity reaches them."""
    request, plan = job.request, current_plan()
    early = {
        guide: rows[0]
        for guide, rows in guide_versions().items()
        if rows[0]["effective_start"] > str(request.trade_date)
    }
    if request.what_if or not early:
        return
    loaded = job.stored.holding(
        {each.name for each in plan.catalog if each.is_additive and each.is_loaded_in(request.scope)}
    )
    reached = plan.downstream_of(plan.catalog[name].model for name in loaded)
    needed = [
        early[each.meta["guide"]]
        for each in job.catalog
        if each.meta["guide"] in early
        and (each.meta["family"] in job.families if "family" in each.meta else each.model in reached)
    ]
    if guide := max(needed, key=lambda row: (row["effective_start"], row["title"]), default=None):
        raise TieoutError(
            f"{request.trade_date} is before {guide['effective_start']}, when the {guide['title']} guide takes effect "
            "(ruling G11). To settle it anyway, as a scenario, add --what-if (dbt var what_if)."
        )


def settled_families(stored: StoredDay, catalog: Catalog, scope: str, shadow: Collection[str] = ()) -> frozenset[str]:
    """The families that an input of the day or a shadow scenario starts, and those that they need.

    A participant may bear a share of a cost without having any award, so a reported total starts its family too.
    """
    billing = {row["family"] for row in seed_rows("families") if row["family_title"] and scope == "participant"}
    starters = {each.name: started_by(each) for each in catalog if started_by(each)}
    starters |= {
        each.name: [each.meta["family"]]
        for each in catalog
        if each.is_market_wide and each.meta.get("family") in billing
    }
    settled = {family for name in stored.holding(set(starters)) for family in starters[name]}
    asked = {f"shadow_{decision}" for decision in shadow}
    if "market" in shadow:  # Its RUC costs are recovered with those of real time, of which it has none.
        return with_needed(settled - AFTER_THE_ISOS_MARKET | asked) | {"real_time_bid_cost_recovery"}
    families = with_needed(settled | asked)
    # An estimate shares amounts out by estimated demand, even where no charge rests on meters.
    return families | {"meters"} if stored.statement == "estimate" and "allocation" in families else families


def taken_as_reported(request: Request, catalog: Catalog, families: Collection[str]) -> list[Determinant]:
    is_participant = request.scope == "participant"
    settled = (each for each in catalog if each.meta.get("family") in (None, *families))
    return [each for each in settled if each.name in request.pins or (is_participant and each.is_market_wide)]
