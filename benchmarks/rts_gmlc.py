"""The RTS-GMLC test system (DOE/NREL/Alliance) as bids. The user supplies its files.

python -m benchmarks.rts_gmlc FOLDER OUT.csv [--peak]
"""

import csv
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, permutations
from math import ceil
from pathlib import Path
from typing import Any

TRADE_DATE = "2026-06-15"
AMPLE_MW = 10_000  # Between areas only the branches bind.
COLUMNS = (
    "determinant trade_date trading_hour business_associate resource resource_type baa pnode intertie "
    "paired_resource counter_baa service bid_segment value"
)


@dataclass(frozen=True)
class Unit:
    name: str
    bus: str
    minimum_mw: float
    minimum_load_cost: float
    steps: list[tuple[float, float]]  # MW and price.
    start_up_cost: float
    minimum_up: int
    minimum_down: int
    ramp: float  # MW a minute.


class System:
    """The 96 units of its MATPOWER case, all on when the day starts. A day has the loads of the year's peak day."""

    def __init__(self, folder: Path, is_peak: bool = False) -> None:
        def read(name: str) -> list[dict[str, str]]:
            with (folder / f"{name}.csv").open(encoding="utf-8") as file:
                return list(csv.DictReader(file))

        self.is_peak, self.branches = is_peak, read("branch")
        self.area_of = {bus["Bus ID"]: bus["Area"] for bus in read("bus")}
        peaks = {bus["Bus ID"]: float(bus["MW Load"]) for bus in read("bus") if float(bus["MW Load"])}
        totals = {area: sum(mw for bus, mw in peaks.items() if self.area_of[bus] == area) for area in "123"}
        year = read("DAY_AHEAD_regional_Load")
        top = max(year, key=lambda hour: sum(float(hour[area]) for area in totals))
        hours: list[dict[str, Any]] = (
            [totals] if is_peak else [hour for hour in year if all(hour[key] == top[key] for key in ("Month", "Day"))]
        )
        self.hours = range(1, len(hours) + 1)
        self.loads = {
            bus: [round(mw * float(hour[self.area_of[bus]]) / totals[self.area_of[bus]], 4) for hour in hours]
            for bus, mw in peaks.items()
        }
        facts = {unit["GEN UID"]: unit for unit in read("gen")}
        self.units = [_unit(cost, facts[cost["unit"]]) for cost in read("peak_hour_costs") if float(cost["max_mw"])]

    def rows(self) -> Iterator[dict[str, Any]]:
        areas = {bus: f"AREA{area}" for bus, area in self.area_of.items()}
        for area in sorted(set(areas.values())):
            yield _row("BAAEntitySCFlag", 1, business_associate=f"{area}_SC", baa=area)
        for sender, receiver in permutations(sorted(set(areas.values())), 2):
            names = {"resource": f"{sender}_{receiver}", "paired_resource": f"{sender}_{receiver}_OUT"}
            for hour in self.hours:
                yield _row(
                    "TSRHourlySubmittedLimitMW", AMPLE_MW, **names, baa=receiver, counter_baa=sender, trading_hour=hour
                )
        yield from (_row("BAANodeFlag", 1, baa=area, pnode=bus) for bus, area in areas.items())
        for branch in self.branches:
            name = {"intertie": branch["UID"]}
            yield _row("BranchReactanceRatio", branch["X"], **name)
            yield _row("BranchEndCode", 1, **name, pnode=branch["From Bus"])
            yield _row("BranchEndCode", -1, **name, pnode=branch["To Bus"])
            yield _row("BAAConstraintLimitMW", branch["Cont Rating"], **name, baa=areas[branch["From Bus"]])
        for bus, load in self.loads.items():
            own = _resource(f"{areas[bus]}_SC", f"LOAD_{bus}", "LOAD", areas[bus])
            yield _row("BAResourcePricingNodeFlag", 1, **own, pnode=bus)
            for hour, megawatts in zip(self.hours, load, strict=True):
                yield _row("BAHourlyResourceDayAheadSelfScheduleMW", -megawatts, **own, trading_hour=hour)
        for unit in self.units:
            yield from self._unit_rows(unit, _resource(f"OWNER_{unit.bus}", unit.name, "GEN", areas[unit.bus]))

    def _unit_rows(self, unit: Unit, own: dict[str, str]) -> Iterator[dict[str, Any]]:
        yield _row("BAResourcePricingNodeFlag", 1, **own, pnode=unit.bus)
        for hour in self.hours:
            for segment, (megawatts, price) in enumerate(unit.steps, 1):
                step = {**own, "bid_segment": segment, "trading_hour": hour}
                yield _row("BAHourlyResourceEnergyBidMW", megawatts, **step)
                yield _row("BAHourlyResourceSubmittedBidPrice", price, **step, service="ENERGY")
        if not unit.minimum_mw:
            return
        if self.is_peak:  # The published case has every unit on.
            yield _row("BAHourlyResourceDayAheadSelfScheduleMW", unit.minimum_mw, **own, trading_hour=1)
        for name, value in {
            "MinimumLoadMW": unit.minimum_mw,
            "MinimumLoadCostAmount": unit.minimum_load_cost,
            "StartUpCostAmount": unit.start_up_cost,
            "MinimumUpTimeCount": unit.minimum_up,
            "MinimumDownTimeCount": unit.minimum_down,
            "InitialStatusCount": 100,
            "RampUpRateMW": unit.ramp,
            "RampDownRateMW": unit.ramp,
        }.items():
            yield _row(f"Resource{name}", value, resource=unit.name)

    def write(self, path: Path) -> Path:
        with path.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, COLUMNS.split())
            writer.writeheader()
            writer.writerows(self.rows())
        return path


def _unit(cost: dict[str, str], facts: dict[str, str]) -> Unit:
    points = [(float(cost[f"mw_{place}"]), float(cost[f"cost_{place}"])) for place in range(4)]
    steps = [
        (round(mw - low, 5), round((dollars - less) / (mw - low), 9)) for (low, less), (mw, dollars) in pairwise(points)
    ]
    fuel = float(facts["Start Heat Cold MBTU"]) * float(facts["Fuel Price $/MMBTU"])
    times = (ceil(float(facts[f"Min {way} Time Hr"])) for way in ("Up", "Down"))
    start = round(fuel + float(facts["Non Fuel Start Cost $"]), 2)
    return Unit(
        cost["unit"], cost["bus"], *points[0], steps, start, next(times), next(times), float(facts["Ramp Rate MW/Min"])
    )


def _resource(*key: str) -> dict[str, str]:
    return dict(zip(("business_associate", "resource", "resource_type", "baa"), key, strict=True))


def _row(determinant: str, value: object, **columns: object) -> dict[str, Any]:
    return {"determinant": determinant, "trade_date": TRADE_DATE, **columns, "value": value}


if __name__ == "__main__":
    System(Path(sys.argv[1]), "--peak" in sys.argv).write(Path(sys.argv[2]))
