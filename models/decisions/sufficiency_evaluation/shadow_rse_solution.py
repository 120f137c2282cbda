"""Schedules each area's eligible resources over the day so that its shortfall is least (rulings C7 and C8).

This is the one model whose arithmetic is not SQL. Arrays have a row for each resource and a column for each hour.
"""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from tieout.core.sql import values_table
from tieout.settle.linear_program import ZERO, LinearProgram, Variables

# In the order in which they are served within an hour.
UPWARD = ("ENERGY", "REG_UP", "SPIN", "NON_SPIN", "IRU")
DOWNWARD = ("ENERGY", "REG_DOWN", "IRD")
RESERVES = (*UPWARD[1:], *DOWNWARD[1:])
DECIMALS = 4  # Any deficiency fails an hour, so the solver's noise must not survive.
RESOURCE = "business_associate, resource, resource_type"
COLUMNS = {
    **dict.fromkeys(["item", "baa", *RESOURCE.split(", "), "service"], "varchar"),
    "trading_hour": "integer",
    "value": "decimal(28, 11)",
}
Arrays = dict[str, Any]
Shortfalls = dict[tuple[str, str], Variables]


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="settled")  # A Python model does not take it from dbt_project.yml.
    hours = dbt.source("store", "intervals").aggregate("max(trading_hour)").fetchall()[0][0]
    requirements = dbt.ref("baa_hourly_rse_adjusted_requirement_mw")
    offers = dbt.ref("shadow_rse_offers")
    daily_limits = {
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
    limits = {name: dict(each.select("resource, value::double").fetchall()) for name, each in daily_limits.items()}
    required: dict[str, Arrays] = defaultdict(lambda: defaultdict(lambda: np.zeros(hours)))
    for area, service, hour, value in requirements.select("baa, service, trading_hour, value::double").fetchall():
        required[area][service][hour - 1] = value
    offered = defaultdict(list)
    for area, *row in offers.select(f"baa, {RESOURCE}, service, trading_hour, least_mw, most_mw").fetchall():
        offered[area].append(row)

    rows = []
    for (area,) in sorted(dbt.ref("baa_shadow_rse_ready_flag").select("baa").fetchall()):
        resources, fleet = as_arrays(offered[area], limits, hours)
        rows += [(item, area, *rest) for item, *rest in evaluate(resources, fleet, required[area], hours)]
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
    for name, values in limits.items():
        fleet[name] = np.array([values.get(resource, np.nan) for _, resource, _ in resources]).reshape(-1, 1)
    return resources, {**fleet, "is_offered": is_offered}


def evaluate(resources: list[Any], fleet: Arrays, required: Arrays, hours: int) -> Iterator[tuple[Any, ...]]:
    no_resource = ("", "", "")
    program, schedules, shortfalls = formulate(fleet, required, hours)
    in_order = np.stack(list(shortfalls.values()), axis=1)
    if not program.minimise(in_order):
        # A shortfall can cover any requirement, so only a resource's own limits can be at odds.
        for number, resource in enumerate(resources):
            alone, _, slack = formulate({name: each[[number]] for name, each in fleet.items()}, required, hours)
            if not alone.minimise(slack["upward", "ENERGY"]):
                yield "infeasible", *resource, "", None, 1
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


def formulate(fleet: Arrays, required: Arrays, hours: int) -> tuple[LinearProgram, dict[str, Variables], Shortfalls]:
    program = LinearProgram()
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

    limit_ramping(program, fleet, schedules)
    produced = np.where(np.isnan(fleet["most_charge"]), energy, limit_storage(program, fleet, schedules))
    program.require([(1, each) for each in produced.T], fleet["least_energy"][:, 0], fleet["most_energy"][:, 0])
    return program, schedules, shortfalls


def limit_ramping(program: LinearProgram, fleet: Arrays, schedules: dict[str, Variables]) -> None:
    """The move from the hour before, with imbalance reserve deployed, takes at most 60 minutes of ramping."""
    energy, is_offered = schedules["ENERGY"], fleet["is_offered"]
    initial = np.nan_to_num(fleet["initial_output"])
    before = np.hstack([program.variables(initial, initial), energy[:, :-1]])
    # An hour without a bid is a start or a stop, which is not ramping.
    is_moving = is_offered & np.hstack([~np.isnan(fleet["initial_output"]), is_offered[:, :-1]])
    span = fleet["ENERGY"][..., 1].max(axis=1, keepdims=True) - fleet["ENERGY"][..., 0].min(axis=1, keepdims=True)
    for sign, rate, reserve in ((1, "ramp_up", "IRU"), (-1, "ramp_down", "IRD")):
        can_bind = (60 * fleet[rate] < span) | ~np.isnan(fleet["initial_output"])
        terms = [(sign * is_moving, energy), (-sign * is_moving, before), (1, schedules[reserve])]
        program.require(terms, at_most=60 * fleet[rate], where=can_bind)


def limit_storage(program: LinearProgram, fleet: Arrays, schedules: dict[str, Variables]) -> Variables:
    """Keeps the state of charge in bounds, also if an hour's reserves are deployed. Returns the discharge."""
    is_storage = ~np.isnan(fleet["most_charge"]) & np.ones_like(fleet["is_offered"])
    most_out, most_in = (np.maximum(0, sign * fleet["ENERGY"][..., end]) for sign, end in ((1, 1), (-1, 0)))
    out, into = program.variables(0, is_storage * most_out), program.variables(0, is_storage * most_in)
    program.require([(1, schedules["ENERGY"]), (-1, out), (1, into)], 0, 0, where=is_storage)
    # Charging and discharging share the hour. Otherwise their losses could burn any surplus.
    both_ways = is_storage & (most_out > 0) & (most_in > 0)
    shares = [(1 / np.where(both_ways, most_out, 1), out), (1 / np.where(both_ways, most_in, 1), into)]
    program.require(shares, at_most=1, where=both_ways)

    lowest, highest, initial = (np.nan_to_num(fleet[f"{name}_charge"]) for name in ("least", "most", "initial"))
    efficiency = np.nan_to_num(fleet["efficiency"], nan=1)
    charge = program.variables(is_storage * lowest, is_storage * highest)
    before = np.hstack([program.variables(initial, initial), charge[:, :-1]])
    program.require([(1, charge), (-1, before), (1, out), (-efficiency, into)], 0, 0, where=is_storage)
    program.require([(1, charge), *((-1, schedules[each]) for each in UPWARD[1:])], lowest, where=is_storage)
    refill = [(1, charge), *((efficiency, schedules[each]) for each in DOWNWARD[1:])]
    program.require(refill, at_most=highest, where=is_storage)
    return out
