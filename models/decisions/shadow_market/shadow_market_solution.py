"""Clears the day-ahead market (rulings C20 to C29). The formulation is in tieout.optimise."""

from typing import Any

from tieout.core.sql import values_table
from tieout.optimise.clearing import clear
from tieout.optimise.market_day import MarketDay
from tieout.optimise.results import COLUMNS, as_cells


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="settled")  # A Python model does not take it from dbt_project.yml.
    tables = {
        "settings": dbt.ref("shadow_market_settings"),
        "areas": dbt.ref("shadow_market_areas"),
        "nodes": dbt.ref("baa_cleared_node_flag"),
        "ghg_nodes": dbt.ref("ghg_area_cleared_node_flag"),
        "ranges": dbt.ref("shadow_market_ranges"),
        "bids": dbt.ref("shadow_market_bids"),
        "self_schedules": dbt.ref("shadow_market_self_schedules"),
        "self_provision": dbt.ref("ba_hourly_resource_as_self_provision_mw"),
        "requirements": dbt.ref("shadow_market_requirements"),
        "demand_curves": dbt.ref("shadow_market_demand_curves"),
        "transfers": dbt.ref("shadow_market_transfers"),
        "constraints": dbt.ref("shadow_market_constraints"),
        "shift_factors": dbt.ref("constraint_applied_shift_factor"),
        "hourly_shift_factors": dbt.ref("constraint_hourly_shift_factor"),
        "loss_factors": dbt.ref("nodal_loss_factor"),
        "ghg_loss_factors": dbt.ref("ghg_area_loss_factor"),
    }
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
        "minimum_load": dbt.ref("resource_minimum_load_mw"),
        "start_up_cost": dbt.ref("resource_start_up_cost_amount"),
        "minimum_load_cost": dbt.ref("resource_minimum_load_cost_amount"),
        "minimum_up": dbt.ref("resource_minimum_up_time_count"),
        "minimum_down": dbt.ref("resource_minimum_down_time_count"),
        "initial_status": dbt.ref("resource_initial_status_count"),
    }
    has_gaps = bool(dbt.ref("shadow_market_gaps").limit(1).fetchall())
    rows = [] if has_gaps else clear(MarketDay(tables, daily_limits))
    return session.sql(values_table(COLUMNS, as_cells(rows)))
