"""The passes' arrays as rows of the table shadow_market_solution."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tieout.optimise.fleet import RESERVES, Arrays
from tieout.optimise.forward_market import ForwardMarket
from tieout.optimise.linear_program import Rows, Values
from tieout.optimise.market_day import RESOURCE, TRANSFER, MarketDay
from tieout.optimise.residual_commitment import ResidualCommitment

TEXTS = f"item, label, {RESOURCE}, paired_resource, counter_baa, pnode, intertie, ghg_area, service, bid_segment"
COLUMNS = {
    **dict.fromkeys(TEXTS.split(", "), "varchar"),
    "trading_hour": "integer",
    "limit_mw": "decimal(28, 11)",
    "value": "decimal(28, 11)",
}
DECIMALS = 8
Row = dict[str, Any]


def as_cells(rows: Iterable[Row]) -> Iterator[list[Any]]:
    return ([row.get(name, "" if kind == "varchar" else None) for name, kind in COLUMNS.items()] for row in rows)


def hourly(
    item: str,
    columns: str,
    keys: Iterable[Sequence[str]],
    values: ArrayLike,
    also: ArrayLike = False,
    limits: Values | None = None,
    **cells: str,
) -> Iterator[Row]:
    """A row for each value other than 0, and for each place that `also` marks."""
    names, keys, rounded = columns.split(", "), list(keys), np.round(np.asarray(values, float), DECIMALS) + 0.0
    for place, hour in np.argwhere((rounded != 0) | np.asarray(also, bool)).tolist():
        key = dict(zip(names, keys[place], strict=True))
        limit = None if limits is None else round(limits[place, hour], DECIMALS)
        yield {"item": item, **key, **cells, "trading_hour": hour + 1, "limit_mw": limit, "value": rounded[place, hour]}


def daily(item: str, day: MarketDay, values: Values, label: str) -> Iterator[Row]:
    for (area,), value in zip(day.areas, values.sum(axis=1).round(DECIMALS), strict=True):
        yield {"item": item, "label": label, "baa": area, "value": value}


def forward_awards(market: ForwardMarket, awards: Arrays) -> Iterator[Row]:
    day, fleet = market.day, market.fleet

    def of_resources(item: str, values: ArrayLike, also: ArrayLike = False, **cells: Any) -> Iterator[Row]:
        return hourly(item, RESOURCE, day.resources, values, also, **cells)

    for step in range(awards["steps"].shape[1]):
        keys = [(*key, "".join(names[step : step + 1])) for key, names in zip(day.resources, day.segments, strict=True)]
        yield from hourly("award", f"{RESOURCE}, bid_segment", keys, awards["steps"][:, step], service="ENERGY")
    # A load that clears nothing still has a schedule, so that its demand is 0 and not missing.
    is_load = fleet["is_load"] & fleet["is_offered"]
    yield from of_resources("award", awards["self_scheduled"], is_load, service="ENERGY", bid_segment="SELF")
    yield from of_resources("award", awards["minimum_load"], service="ENERGY", bid_segment="MINIMUM")
    for service in RESERVES:
        yield from of_resources("award", awards[service], fleet[f"{service}_mw"] > 0, service=service)
    for (name,), place in day.ghg_areas.items():
        is_bid = fleet["ghg_mw"][:, place] > 0
        yield from of_resources("award", awards["attributed"][:, place], is_bid, service="GHG", ghg_area=name)

    # Bid cost recovery is for supply that the market chose, so not in an hour with a self-schedule.
    amounts = np.abs([awards["energy"], awards["on"], *(awards[service] for service in RESERVES)])
    is_chosen = fleet["is_supply"] & (fleet["scheduled"] == 0) & ~fleet["must_run"]
    is_committed = is_chosen & (amounts.round(DECIMALS) > 0).any(axis=0)
    yield from of_resources("commitment", is_committed, label=market.name)
    for item in ("start_up_cost", "minimum_load_cost"):
        yield from of_resources(item, awards[item] * is_committed)
    yield from of_resources("cut", awards["cut"])
    yield from hourly("cut", TRANSFER, day.transfers, awards["transfer_cut"])

    nodes = [(node, list(day.areas)[area][0]) for (node,), area in zip(day.nodes, day.area_of_node, strict=True)]
    for service, procured in awards["procured"].items():
        for item, values in (("requirement", day.required[service]), ("surplus", day.required[service] - procured)):
            yield from hourly(item, "pnode, baa", nodes, values[day.area_of_node] * market.shares, service=service)
    ghg_export = day.is_inside.T @ awards["energy"] - day.ghg_loss[:, None] * (day.is_inside.T @ market.load)
    yield from hourly("ghg_export", "ghg_area", day.ghg_areas, ghg_export, day.is_cleared)
    for service, carried in awards["carried"].items():
        # It is positive where it serves the area that the transfer is named for. Reserve down serves the other one.
        yield from hourly(
            "transfer", TRANSFER, day.transfers, -carried if service == "IRD" else carried, service=service
        )
    yield from hourly("relaxation", "baa", day.areas, awards["relaxed"], day.takes_part, label=market.name)


def forward_prices(market: ForwardMarket) -> Iterator[Row]:
    day, duals = market.day, market.program.duals
    prices = {"ENERGY": duals(market.balance), **{each: market.reserve_prices(each) for each in market.reserve_rows}}
    for service, values in prices.items():
        yield from hourly("price", "baa", day.areas, values, day.takes_part, service=service)
    for service, values in market.ancillary_prices().items():
        is_bid = day.by_area(market.fleet[f"{service}_mw"]) > 0
        yield from hourly("price", "baa", day.areas, values, is_bid, service=service)
    yield from hourly("ghg_price", "ghg_area", day.ghg_areas, duals(market.ghg_rows), day.is_cleared)
    yield from _constraints(market, "ENERGY", {"CONTRACT": (market.contract_rows, day.transfer_self)})


def residual_results(market: ResidualCommitment, awards: Arrays) -> Iterator[Row]:
    day, prices = market.day, market.program.duals(market.balance)
    # More flow is capacity up for the area that gets it, and also capacity down for the other. The price says which.
    is_short = prices[day.receiver] + prices[day.sender] >= 0
    for service, sign, is_named in (("RCU", 1, is_short), ("RCD", -1, ~is_short)):
        yield from hourly("award", RESOURCE, day.resources, awards[service], awards["is_bidding"], service=service)
        yield from hourly("transfer", TRANSFER, day.transfers, sign * awards["carried"] * is_named, service=service)
        yield from hourly("price", "baa", day.areas, sign * prices, day.takes_part, service=service)
    yield from hourly("commitment", RESOURCE, day.resources, awards["added"], label=market.name)
    yield from hourly("commitment_cost", RESOURCE, day.resources, awards["commitment_cost"])
    yield from hourly("relaxation", "baa", day.areas, awards["relaxed"], day.takes_part, label=market.name)
    yield from _constraints(market, "RUC", {})


def _constraints(
    market: ForwardMarket | ResidualCommitment, base: str, on_transfers: Mapping[str, tuple[Rows, Values]]
) -> Iterator[Row]:
    day, duals = market.day, market.program.duals
    for scenario, prices, limits in market.network.shadow_prices():
        yield from hourly(
            "constraint", "intertie, baa", day.constraints, prices, limits=limits, label="NETWORK", service=scenario
        )
    for label, (rows, limits) in {"TRANSFER": (market.transfer_rows, day.transfer_limit), **on_transfers}.items():
        yield from hourly("constraint", TRANSFER, day.transfers, -duals(rows), limits=limits, label=label, service=base)
    for scenario, rows in market.export_rows.items():
        yield from hourly(
            "constraint", "baa", day.areas, -duals(rows), limits=day.export_limit, label="NET_EXPORT", service=scenario
        )
