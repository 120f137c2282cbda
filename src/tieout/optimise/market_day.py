"""The tables that the market is given, as arrays. All is sorted by name, so the order of rows does not matter."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from tieout.optimise.fleet import RESERVES, Arrays, daily_limits
from tieout.optimise.linear_program import Values

RESOURCE = "business_associate, resource, resource_type, baa"
TRANSFER = "resource, baa, paired_resource, counter_baa"
CAPACITY = (*RESERVES, "RCU", "RCD")
COMMITMENT = ("start_up_cost", "minimum_load_cost", "minimum_up", "minimum_down")
# The names of the entries along one axis. Each is a tuple of key columns.
Axis = dict[tuple[Any, ...], int]


def axis_of(keys: Iterable[tuple[Any, ...]]) -> Axis:
    return {key: place for place, key in enumerate(sorted(set(keys)))}


def _axis(table: Any, columns: str) -> Axis:
    return axis_of(table.select(columns).distinct().fetchall())


def _grid(table: Any, axes: Mapping[str, Axis], value: str = "value", missing: float = 0) -> Values:
    """`axes` gives each axis with the columns that name its entries. Rows that lie off an axis are left out."""
    grid = np.full([len(axis) for axis in axes.values()], missing, float)
    ends = np.cumsum([columns.count(",") + 1 for columns in axes]).tolist()
    spans = list(zip(axes.values(), [0, *ends], ends, strict=False))
    for row in (
        table.select(f"{', '.join(axes)}, cast({value} as double) as cell").filter("cell is not null").fetchall()
    ):
        place = tuple(axis.get(row[start:end]) for axis, start, end in spans)
        if None not in place:
            grid[place] = row[-1]
    return grid


def _of(table: Any, service: str) -> Any:
    return table.filter(f"service = '{service}'")


class MarketDay:
    def __init__(self, tables: Mapping[str, Any], limits: Mapping[str, Any]) -> None:
        self.settings = dict(tables["settings"].select("item, value::double").fetchall())
        ranges = tables["ranges"]
        last_hour = ranges.aggregate("max(trading_hour)").fetchall()[0][0]
        self._hours = {"trading_hour": axis_of((hour,) for hour in range(1, last_hour + 1))}
        self.resources, self.nodes = _axis(ranges, RESOURCE), _axis(tables["nodes"], "pnode")
        self.areas, self.ghg_areas = _axis(tables["areas"], "baa"), _axis(tables["ghg_nodes"], "ghg_area")
        self._read_nodes(tables)
        self.limits = daily_limits(limits, [None if kind == "VIRTUAL" else name for _, name, kind, _ in self.resources])
        has_commitment = ~np.isnan([self.limits[name] for name in COMMITMENT]).all(axis=0)
        self.limits["minimum_load"] = np.fmax(self.limits["minimum_load"], np.where(has_commitment, 0, np.nan))
        self._read_fleet(tables)
        self.is_cleared = self.fleet["is_offered"].any(axis=0)
        self._read_areas(tables)
        self._read_transfers(tables["transfers"])
        self._read_network(tables)
        self.takes_part = (self.by_area(self.fleet["is_offered"]) > 0) | np.any(list(self.required.values()), axis=0)
        for side in (self.receiver, self.sender):
            np.logical_or.at(self.takes_part, side, self.transfer_limit > 0)

    def by_area(self, values: Values) -> Values:
        """Adds up the resources' rows."""
        sums = np.zeros((len(self.areas), *values.shape[1:]))
        np.add.at(sums, self.area_of, values)
        return sums

    def shares(self, load: Values) -> Values:
        """How an area's requirements are spread over its nodes: like its load, or without any, equally."""
        at_nodes = np.zeros((len(self.nodes), load.shape[1]))
        np.add.at(at_nodes, self.node_of, load)
        at_nodes += self.by_area(load)[self.area_of_node] <= 0
        sums = np.zeros((len(self.areas), load.shape[1]))
        np.add.at(sums, self.area_of_node, at_nodes)
        return np.asarray(at_nodes / sums[self.area_of_node])

    def shift_factors(self, hour: int) -> Values:
        return self._hourly_factors.get(hour, self._factors)

    def _read_nodes(self, tables: Mapping[str, Any]) -> None:
        area_of = dict(tables["nodes"].select("pnode, baa").fetchall())
        self.area_of_node = np.array([self.areas[area_of[node],] for (node,) in self.nodes])
        node_of = {row[:-1]: row[-1:] for row in tables["ranges"].select(f"{RESOURCE}, pnode").distinct().fetchall()}
        self.node_of = np.array([self.nodes[node_of[resource]] for resource in self.resources])
        self.area_of = self.area_of_node[self.node_of]
        self.delivered = 1 - _grid(tables["loss_factors"], {"pnode": self.nodes})[self.node_of, None]
        self.is_inside = _grid(tables["ghg_nodes"], {"pnode": self.nodes, "ghg_area": self.ghg_areas})[self.node_of] > 0
        self.ghg_loss = _grid(tables["ghg_loss_factors"], {"ghg_area": self.ghg_areas})

    def _read_fleet(self, tables: Mapping[str, Any]) -> None:
        hourly, bids, ranges = {RESOURCE: self.resources, **self._hours}, tables["bids"], tables["ranges"]
        types = np.array([resource_type for _, _, resource_type, _ in self.resources]).reshape(-1, 1)
        self.fleet: Arrays = {
            **self.limits,
            "is_load": types == "LOAD",
            "is_virtual": types == "VIRTUAL",
            "is_supply": np.isin(types, ["GEN", "ITIE"]),
            "is_offered": _grid(ranges, hourly, "has_energy") > 0,
            "top": _grid(ranges, hourly, "top_mw", np.nan),
            "bottom": _grid(ranges, hourly, "bottom_mw", np.nan),
            "ghg_contract": _grid(ranges, hourly, "ghg_contract_mw"),
        }
        self.segments = self._read_steps(_of(bids, "ENERGY"), RESOURCE, self.resources, self.fleet, "bid")
        for service in CAPACITY:
            self.fleet[f"{service}_mw"] = _grid(_of(bids, service), hourly, "megawatts")
            self.fleet[f"{service}_price"] = _grid(_of(bids, service), hourly, "price")
            self.fleet[f"{service}_provided"] = _grid(_of(tables["self_provision"], service), hourly)
        by_ghg_area = {RESOURCE: self.resources, "ghg_area": self.ghg_areas, **self._hours}
        self.fleet["ghg_mw"] = _grid(_of(bids, "GHG"), by_ghg_area, "megawatts") * ~self.is_inside[..., None]
        self.fleet["ghg_price"] = _grid(_of(bids, "GHG"), by_ghg_area, "price")
        penalties = _axis(tables["self_schedules"], "penalty_price")
        by_penalty = {RESOURCE: self.resources, "penalty_price": penalties, **self._hours}
        self.fleet["self_mw"] = _grid(tables["self_schedules"], by_penalty, "megawatts")
        self.penalties = np.array(list(penalties), float).reshape(-1, 1)

    def _read_steps(self, table: Any, key: str, owners: Axis, into: Arrays, name: str) -> list[Sequence[str]]:
        """Stepped bids, with an axis of segments after the owner's. Returns each owner's names for its segments."""
        columns = f"{key}, bid_segment, trading_hour, megawatts::double, price::double"
        steps = defaultdict(list)
        for *owner, segment, hour, megawatts, price in table.select(columns).fetchall():
            if (hour,) in self._hours["trading_hour"]:
                steps[tuple(owner)].append((segment, hour - 1, megawatts, price))
        names: list[Sequence[str]] = [sorted({segment for segment, *_ in steps[owner]}) for owner in owners]
        grids = np.zeros((2, len(owners), max(map(len, names)), len(self._hours["trading_hour"])))
        for owner, place in owners.items():
            for segment, hour, *cells in steps[owner]:
                grids[:, place, names[place].index(segment), hour] = cells
        into[f"{name}_mw"], into[f"{name}_price"] = grids
        return names

    def _read_areas(self, tables: Mapping[str, Any]) -> None:
        def required(service: str, missing: float = 0) -> Values:
            grid = _grid(_of(tables["requirements"], service), {"baa": self.areas, **self._hours}, missing=missing)
            return np.where(self.is_cleared, grid, missing)

        self.required = {service: required(service) for service in ("ENERGY", *RESERVES)}
        self.export_limit = required("NET_EXPORT", np.nan)
        self.curves: Arrays = {}
        for service in ("IRU", "IRD"):
            self._read_steps(_of(tables["demand_curves"], service), "baa", self.areas, self.curves, service)

    def _read_transfers(self, table: Any) -> None:
        """Each is named for the side that receives it."""
        self.transfers = _axis(table, TRANSFER)
        self.receiver = np.array([self.areas[baa,] for _, baa, _, _ in self.transfers], int)
        self.sender = np.array([self.areas[baa,] for _, _, _, baa in self.transfers], int)
        self.transfer_limit, self.transfer_self, self.transfer_penalty = (
            _grid(table, {TRANSFER: self.transfers, **self._hours}, column) * self.is_cleared
            for column in ("limit_mw", "self_scheduled_mw", "penalty_price")
        )

    def _read_network(self, tables: Mapping[str, Any]) -> None:
        self.constraints = _axis(tables["constraints"], "intertie, baa")
        self.forward_limit, self.reverse_limit = (
            _grid(tables["constraints"], {"intertie, baa": self.constraints, **self._hours}, column, np.inf)
            for column in ("forward_mw", "reverse_mw")
        )
        axes = {"intertie": {key[:1]: place for key, place in self.constraints.items()}, "pnode": self.nodes}
        self._factors, self._hourly_factors = _grid(tables["shift_factors"], axes), {}
        for (hour,) in _axis(tables["hourly_shift_factors"], "trading_hour"):
            table = tables["hourly_shift_factors"].filter(f"trading_hour = {hour}")
            is_given = _grid(table, {"intertie": axes["intertie"]}, "1")[:, None] > 0
            self._hourly_factors[hour - 1] = np.where(is_given, _grid(table, axes), self._factors)
