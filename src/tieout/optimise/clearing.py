"""Runs the passes of the day-ahead market in order, and says why where one has no solution."""

from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import TypeVar

import numpy as np

from tieout.optimise import results
from tieout.optimise.bids import Bids, with_ranges
from tieout.optimise.forward_market import ALONE, IFM, REFERENCE, ForwardMarket
from tieout.optimise.linear_program import LinearProgram, OutOfTimeError, Values
from tieout.optimise.market_day import RESOURCE, MarketDay
from tieout.optimise.market_pass import MarketPass
from tieout.optimise.residual_commitment import ResidualCommitment
from tieout.optimise.results import Row

Pass = TypeVar("Pass", bound=MarketPass)


class NotClearedError(Exception):
    def __init__(self, rows: list[Row]) -> None:
        self.rows = rows


def clear(day: MarketDay) -> list[Row]:
    """Every result, or else only the failures."""
    try:
        with ThreadPoolExecutor(1) as beside:  # HiGHS lets go of Python's lock.
            reference = beside.submit(_reference, day) if day.fleet["ghg_mw"].any() else None
            alone = beside.submit(list, _alone(day))
            return [*_market(day, reference), *alone.result()]
    except NotClearedError as error:
        return error.rows


def _reference(day: MarketDay) -> tuple[Values, list[Row]]:
    market = _solved(ForwardMarket(day, REFERENCE, is_elastic=True))
    points = np.maximum(0, market.awards()["energy"]) * ~day.fleet["is_virtual"]
    has_bid = day.fleet["ghg_mw"].any(axis=1)
    return points, [*results.hourly("reference", RESOURCE, day.resources, points * has_bid, has_bid), _gap(market)]


def _market(day: MarketDay, reference: Future[tuple[Values, list[Row]]] | None) -> Iterator[Row]:
    def forward_market(is_elastic: bool) -> ForwardMarket:
        market = ForwardMarket(day, IFM, is_elastic)
        if reference:
            _in_time(market, market.solve_within_network)  # Most of the work need not wait for the reference points.
            market.limit_attributions(reference.result()[0])
        return market

    market = _strictly(forward_market)
    yield from reference.result()[1] if reference else ()
    awards = market.awards()
    yield from results.forward_awards(market, awards)
    yield from results.daily("cost", day, awards["area_cost"], IFM)
    yield from results.daily("value", day, awards["area_value"], IFM)
    yield _gap(market)
    yield from results.forward_prices(_priced(market))

    if day.fleet["RCU_mw"].any() or day.fleet["RCD_mw"].any():
        residual = _strictly(partial(ResidualCommitment, day, awards))
        awards = residual.awards()
        yield from results.residual_results(_priced(residual), awards)
        yield _gap(residual)


def _alone(day: MarketDay) -> Iterator[Row]:
    """With every transfer closed. An area that then breaks a constraint has no cost to compare."""
    if not day.transfer_limit.any():
        return
    market = _solved(ForwardMarket(day, ALONE, is_elastic=True))
    awards, broken = market.awards(), np.zeros((len(day.areas), 1))
    for _, _, area, _, megawatts in market.breaches():
        broken[day.areas[area,]] += megawatts
    for item, values in (("cost", awards["area_cost"]), ("value", awards["area_value"]), ("breach", broken)):
        yield from results.daily(item, day, values, ALONE)
    yield _gap(market)


def _gap(market: MarketPass) -> Row:
    return {"item": "gap", "label": market.name, "value": round(market.gap, results.DECIMALS)}


def _strictly(formulate: Callable[..., Pass]) -> Pass:
    """Penalties would let a small breach save a start-up. So they are only used to find what cannot be met."""
    market = formulate(is_elastic=False)
    if _in_time(market, market.solve):
        return market
    broken: dict[tuple[str, str, str, int], float] = {}
    for what, name, area, hour, megawatts in _solved(formulate(is_elastic=True)).breaches():
        broken[what, name, area, hour] = max(megawatts, broken.get((what, name, area, hour), 0))
    failures = [_failure(market, *key, round(megawatts, 4)) for key, megawatts in broken.items()]
    raise NotClearedError(failures or _everywhere(market, "the solver found no solution"))


def _solved(market: Pass) -> Pass:
    if not _in_time(market, market.solve):
        raise NotClearedError(list(_own_conflicts(market.day)) or _everywhere(market, "the solver found no solution"))
    return market


def _priced(market: Pass) -> Pass:
    if not _in_time(market, market.price):
        raise NotClearedError(_everywhere(market, "the solver found no prices"))
    return market


def _in_time(market: MarketPass, solve: Callable[[], bool]) -> bool:
    try:
        return solve()
    except OutOfTimeError:
        seconds, gap = market.day.settings["seconds"], 100 * market.day.settings["gap"]
        (row,) = _everywhere(market, f"no gap of {gap:g}% within {seconds:g} s")
        raise NotClearedError([{**row, "service": "TIME"}]) from None


def _own_conflicts(day: MarketDay) -> Iterator[Row]:
    """Penalties cover the system's constraints, so what is left is a resource at odds with itself."""
    program = LinearProgram()
    Bids(program, with_ranges(day.fleet), day.penalties)
    first: dict[int, int | None] = {}
    for number, *rest in program.conflicts():
        first[number] = first.get(number) or (rest[-1] + 1 if rest else None)
    for number, hour in first.items():
        _, resource, _, area = list(day.resources)[number]
        cause = "a resource's self-schedule, range, ramp, charge and daily energy are at odds"
        cause += f", over hours {_hours(day)}" * (hour is None)
        yield {"item": "failure", "label": cause, "baa": area, "resource": resource, "trading_hour": hour}


def _failure(market: MarketPass, what: str, name: str, area: str, hour: int, megawatts: float) -> Row:
    cells = {"baa": area, "resource": name, "trading_hour": hour, "value": megawatts}
    return {"item": "failure", "label": f"{market.name}: {what}", **cells}


def _everywhere(market: MarketPass, cause: str) -> list[Row]:
    """All areas and hours are solved together, so none can be singled out."""
    areas = ", ".join(area for (area,) in market.day.areas)
    return [{"item": "failure", "label": f"{market.name}, hours {_hours(market.day)}: {cause}", "baa": areas}]


def _hours(day: MarketDay) -> str:
    hours = np.flatnonzero(day.is_cleared) + 1
    return f"{hours[0]} to {hours[-1]}"
