"""What a user asks to be settled, checked and completed with the site's settings."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.core.settings import read_settings
from tieout.core.trading_day import FIRST_DAY, LAST_DAY
from tieout.metadata.manifest import current_catalog
from tieout.store.versions import DEFAULT_VERSION, official_ranks, version_label

SCOPES = ("market", "participant")
READINGS = ("formula", "rule")
DECISIONS = ("sufficiency", "pools", "market", "flexibility")  # Those on whose shadow a scenario can settle.
OPTIONS = ("trade_date", "statement", "rulings", "scope", "pins", "what_if", "reason", "shadow")


def default_rulings() -> dict[str, str]:
    return {row["switch"]: row["default_reading"] for row in seed_rows("switches")}


@dataclass(frozen=True)
class Request:
    trade_date: date
    statement: str = DEFAULT_VERSION
    rulings: dict[str, str] = field(default_factory=default_rulings)
    scope: str = "market"
    pins: tuple[str, ...] = ()
    what_if: bool = False
    reason: str = ""
    is_scenario: bool = False
    shadow: tuple[str, ...] = ()

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> "Request":
        lists = {name: tuple(record.get(name, ())) for name in ("pins", "shadow")}
        return cls(**{**record, **lists, "trade_date": parse_date(record["trade_date"])})


def parse_date(given: object) -> date:
    try:
        day = date.fromisoformat(str(given))
    except ValueError:
        raise TieoutError(f"{str(given)!r} is not a date. Write it as YYYY-MM-DD.") from None
    if not FIRST_DAY <= day <= LAST_DAY:
        raise TieoutError(
            f"{day} is not a plausible trade date: the year must be from {FIRST_DAY.year} to {LAST_DAY.year}."
        )
    return day


def make_request(home: Home, options: dict[str, Any]) -> Request:
    """Builds a request from command-line options or dbt vars, which share the names in OPTIONS."""
    settings = read_settings(home)
    day = parse_date(options["trade_date"])
    statement = version_label(home, None if options.get("statement") is None else str(options["statement"]), [day])
    overrides, what_if = options.get("rulings") or {}, options.get("what_if", False)
    pins = options.get("pins") or []
    if not isinstance(overrides, dict) or not isinstance(pins, list | tuple) or not isinstance(what_if, bool):
        raise TieoutError("rulings must be a mapping of switch to reading, pins a list, and what_if true or false.")
    scope = options.get("scope") or settings.scope
    if scope not in SCOPES:
        raise TieoutError(f"The scope must be market or participant, not {scope!r}.")
    shadow = options.get("shadow") or []
    if not isinstance(shadow, list | tuple) or any(each not in DECISIONS for each in shadow):
        raise TieoutError(f"shadow must be a list of {', '.join(DECISIONS[:-1])} or {DECISIONS[-1]}, not {shadow!r}.")
    if "market" in shadow and scope != "market":
        raise TieoutError("--shadow market clears every party's bids, so it needs --scope market.")
    return Request(
        trade_date=day,
        statement=statement,
        rulings=_checked_rulings({**default_rulings(), **settings.rulings, **overrides}),
        scope=scope,
        pins=tuple(sorted({_checked_pin(str(name)) for name in pins})),
        what_if=what_if,
        reason=str(options.get("reason") or ""),
        is_scenario=bool(overrides or pins or what_if or shadow or statement not in official_ranks(home)),
        shadow=tuple(sorted(set(shadow))),
    )


def _checked_rulings(rulings: dict[str, str]) -> dict[str, str]:
    known = default_rulings()
    for switch, reading in rulings.items():
        if switch not in known:
            hint = did_you_mean(str(switch), known) or f" The switches are {', '.join(known)}."
            raise TieoutError(f"Unknown switch {switch!r}.{hint}")
        if reading not in READINGS:
            raise TieoutError(f"The switch {switch} must be formula or rule, not {reading!r}.")
    return rulings


def _checked_pin(name: str) -> str:
    determinant = current_catalog()[name]
    if determinant.is_input and "calculated_by" not in determinant.meta:  # That depends on the day: see make_job.
        raise TieoutError(f"{determinant.name} is an input, so it cannot be pinned. Load the corrected rows instead.")
    return determinant.name
