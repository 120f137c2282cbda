"""Schedules each area's eligible resources over the day so that its shortfall is least (rulings C7 and C8).

Arrays have a row for each resource and a column for each hour.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from tieout.core.errors import RuleError
from tieout.core.sql import values_table
from tieout.optimise.fleet import DOWNWARD_RESERVES, RESERVES, UPWARD_RESERVES, Arrays, daily_limits, limit_fleet
from tieout.optimise.linear_program import ZERO, LinearProgram, OutOfTimeError, Variables

# In the order in which they are served within an hour.
UPWARD = ("ENERGY", *UPWARD_RESERVES)
DOWNWARD = ("ENERGY", *DOWNWARD_RESERVES)
USUAL_SECONDS = 600
DECIMALS = 4  # Any deficiency fails an hour, so the solver's noise must not survive.
RESOURCE = "business_associate, resource, resource_type"
COLUMNS = {
    **dict.fromkeys(["item", "baa", *RESOURCE.split(", "), "service"], "varchar"),
    "trading_hour": "integer",
    "value": "decimal(28, 11)",
}
Shortfalls = dict[tuple[str, str], Variables]


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="settled")  # A Python model does not take it from dbt_project.yml.
    hours = dbt.source("store", "intervals").aggregate("max(trading_hour)").fetchall()[0][0]
    requirements = dbt.ref("baa_hourly_rse_adjusted_requirement_mw")
    offers = dbt.ref("shadow_rse_offers")
    limits = {
        "ramp_up": dbt.ref("resource_ramp_up_rate_mw"),
        "ramp_down": dbt.ref("resource_ramp_down_rate_mw"),
        "initial_output": dbt.ref("resource_initial_output_mw"),
        "most_energy": dbt.ref("resource_daily_energy_max_quantity"),
        "least_energy": dbt.ref("resource_daily_energy_min_quantity"),
        "most_charge": dbt.ref("resource_storage_max_quantity"),
        "least_charge": dbt.ref("resource_storage_min_quantity"),
        "initial_charge": dbt.ref("resource_storage_initial_quantity"),
        "efficiency": dbt.ref("resource_storage_efficiency_factor"),
    }
    (seconds,) = dbt.ref("solve_time_limit_count").aggregate(f"coalesce(max(value), {USUAL_SECONDS})").fetchall()[0]
    required: dict[str, Arrays] = defaultdict(lambda: defaultdict(lambda: np.zeros(hours)))
    for area, service, hour, value in requirements.select("baa, service, trading_hour, value::double").fetchall():
        required[area][service][hour - 1] = value
    offered = defaultdict(list)
    for area, *row in offers.select(f"baa, {RESOURCE}, service, trading_hour, least_mw, most_mw").fetchall():
        offered[area].append(row)

    rows = []
    for (area,) in sorted(dbt.ref("baa_shadow_rse_ready_flag").select("baa").fetchall()):
        resources, fleet = as_arrays(offered[area], limits, hours)
        try:
            rows += [(item, area, *rest) for item, *rest in evaluate(resources, fleet, required[area], hours, seconds)]
        except OutOfTimeError:
            raise RuleError(
                f"Nothing was published, because the sufficiency evaluation of {area}, hours 1 to {hours}, "
                f"took more than {seconds} seconds. Raise SolveTimeLimitCount."
            ) from None
    return session.sql(values_table(COLUMNS, rows))


def as_arrays(offers: list[Any], limits: dict[str, Any], hours: int) -> tuple[list[Any], Arrays]:
    """The resources in a fixed order, and their offers and limits. A limit that is not loaded is NaN."""
    resources = sorted({tuple(offer[:3]) for offer in offers})
    place = {resource: number for number, resource in enumerate(resources)}
    fleet: Arrays = {service: np.zeros((len(resources), hours, 2)) for service in ("ENERGY", *RESERVES)}
    is_offered = np.zeros((len(resources), hours), bool)
    for *resource, service, hour, least, most in offers:
        fleet[service][place[tuple(resource)], hour - 1] = least, most
        is_offered[place[tuple(resource)], hour - 1] |= service == "ENERGY"
    return resources, {**fleet, **daily_limits(limits, [name for _, name, _ in resources]), "is_offered": is_offered}


def evaluate(
    resources: list[Any], fleet: Arrays, required: Arrays, hours: int, seconds: float
) -> Iterator[tuple[Any, ...]]:
    no_resource = ("", "", "")
    program = LinearProgram(seconds)
    schedules, shortfalls = formulate(program, fleet, required, hours)
    in_order = np.stack(list(shortfalls.values()), axis=1)
    if not program.minimise(in_order):
        # A shortfall can cover any requirement, so only a resource's own limits can be at odds.
        for number, resource in enumerate(resources):
            alone = LinearProgram(seconds)
            _, slack = formulate(alone, {name: each[[number]] for name, each in fleet.items()}, required, hours)
            if not alone.minimise(slack["upward", "ENERGY"]):
                at_odds = [place[1] + 1 for place in alone.conflicts() if len(place) > 1]
                yield "infeasible", *resource, "", min(at_odds, default=None), 1
        return
    # Ties: the least energy shortfall in all, then hour by hour and service by service.
    energy = np.concatenate([shortfalls["upward", "ENERGY"], shortfalls["downward", "ENERGY"]])
    if not all(program.minimise(objective) for objective in [energy, *in_order.reshape(-1, 1)]):
        return

    yield "solved", *no_resource, "", None, 1
    for (direction, service), variables in shortfalls.items():
        for hour, value in enumerate(program.values(variables).round(DECIMALS), 1):
            yield direction, *no_resource, service, hour, abs(value)
    for service, variables in schedules.items():
        values = program.values(variables).round(DECIMALS + 2)
        for number, hour in np.argwhere(values):
            yield "schedule", *resources[number], service, hour + 1, values[number, hour]


def formulate(
    program: LinearProgram, fleet: Arrays, required: Arrays, hours: int
) -> tuple[dict[str, Variables], Shortfalls]:
    schedules = {name: program.variables(fleet[name][..., 0], fleet[name][..., 1]) for name in ("ENERGY", *RESERVES)}
    shortfalls = {
        (direction, service): program.variables(0, np.full(hours, np.inf))
        for direction, services in (("upward", UPWARD), ("downward", DOWNWARD))
        for service in services
    }

    # Energy meets demand exactly, and each reserve covers its requirement.
    balance = [(1, shortfalls["upward", "ENERGY"]), (-1, shortfalls["downward", "ENERGY"])]
    program.require([*balance, *((1, each) for each in schedules["ENERGY"])], required["ENERGY"], required["ENERGY"])
    for (_, service), shortfall in shortfalls.items():
        if service != "ENERGY":
            program.require([(1, shortfall), *((1, each) for each in schedules[service])], required[service])

    # Reserves fit between the schedule and the ends of the energy bid.
    energy, is_offered = schedules["ENERGY"], fleet["is_offered"]
    for sign, services, end in ((1, UPWARD[1:], 1), (-1, DOWNWARD[1:], 0)):
        holds_reserve = np.any([schedules[service] != ZERO for service in services], axis=0)
        terms = [(sign, energy), *((1, schedules[service]) for service in services)]
        program.require(terms, at_most=sign * fleet["ENERGY"][..., end], where=is_offered & holds_reserve)

    limit_fleet(program, fleet, schedules)
    return schedules, shortfalls
