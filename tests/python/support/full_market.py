"""A market on which every family has rows: the generated one, and seeded noise for each input that it lacks."""

import random
from dataclasses import replace
from datetime import date
from itertools import product

from worked import Settled

from tieout.core.sql import values_table
from tieout.metadata.catalog import TIME_COLUMNS
from tieout.metadata.families import all_families
from tieout.sample.generator import write_market

DAY, HOURS = date(2026, 11, 1), (17, 18)
OF_RESOURCE = ("business_associate", "resource", "resource_type", "baa")
CHOICES = {"service": ["IRU", "IRD", "ENERGY"], "bid_segment": ["1", "2"], "contract_type": ["TOR"], "contract": ["C1"]}


def full_market(plan, settle, folder):
    """Its rule tests may fail, as the noise keeps to no rule. Its formulas must hold all the same."""
    write_market(folder / "market.csv", 16, 2, DAY)
    job = settle(folder / "market.csv", str(DAY)).job
    day = Settled(plan, replace(job, families=frozenset(each for each in all_families() if "shadow_" not in each)))
    connection, chance = day.connection, random.Random(17)
    present = {name for (name,) in connection.sql("select distinct determinant from store.inputs").fetchall()}
    present.add("SolveTimeLimitCount")
    for each in (each for each in day.plan.catalog if each.is_input and each.name not in present):
        rows = [(each.name, *key, _value(each, chance)) for key in _keys(connection, each)]
        columns = {"determinant": "text"} | {key: "int" if key in TIME_COLUMNS else "text" for key in each.keys}
        connection.execute(f"insert into store.inputs by name {values_table(columns | {'value': 'double'}, rows)}")
    day.build(*(step.name for step in day.plan.tables))
    return day


def _keys(connection, determinant):
    def found(columns, where="true"):
        generated = f"source_line > 0 and {columns[0]} <> '' and {where}"
        query = f"select distinct {', '.join(columns)} from store.inputs where {generated}"
        return [dict(zip(columns, cells, strict=True)) for cells in connection.sql(f"{query} order by all").fetchall()]

    keys, codes = determinant.keys, CHOICES | determinant.meta.get("codes", {})
    if "paired_resource" in keys:
        owners = found(["paired_resource", "counter_baa", "resource", "baa", "business_associate"])
        owners = list({each["resource"]: each for each in owners}.values())
    elif "resource" in keys:
        owners = found(["pnode", *OF_RESOURCE], "determinant = 'BAResourcePricingNodeFlag'")
    else:
        named = [key for key in ("pnode", "baa", "business_associate") if key in keys]
        owners = found(named, " and ".join(f"{key} <> '' and resource <> ''" for key in named)) if named else [{}]
    times = {
        "trading_hour": HOURS,
        "trading_interval": (1, 2),
        "ghg_area": [each["ghg_area"] for each in found(["ghg_area"])],
    }
    return {
        key: None
        for owner in owners
        for key in product(*([owner[key]] if key in owner else (times | codes).get(key, [""]) for key in keys))
    }


def _value(determinant, chance):
    if determinant.unit in ("flag", "count", "code"):
        return max(chance.randint(0, 1), determinant.meta.get("minimum", 0))
    if determinant.unit == "ratio":
        return round(chance.random(), 2)
    return round(chance.uniform(determinant.meta.get("minimum", -20), determinant.meta.get("maximum", 60)), 2)
