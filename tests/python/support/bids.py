"""Bids by hand. Areas that no transfer joins are separate cases, so many of them can share one cleared day."""

from worked import resource, row, write_rows

from tieout.sample.generator import write_market

MARKET = {"shadow": ["market"]}


def area(*names):
    return [row("BAAEntitySCFlag", 1, ba=f"{name}_SC", baa=name) for name in names]


def placed(name, kind, baa, node=None):
    """A resource with a coordinator of its own, at its area's node unless told."""
    own = resource(name, kind, baa, ba=name)
    return own, [row("BAResourcePricingNodeFlag", 1, own, pnode=node or baa)]


def bid(name, baa, *steps, kind="GEN", node=None, hours=(1,), fixed=None, **daily):
    """`steps` are MW and price. `fixed` is the self-schedule, or one for each hour. `daily` are Resource... inputs."""
    own, rows = placed(name, kind, baa, node)
    for place, hour in enumerate(hours):
        for segment, (megawatts, price) in enumerate(steps, 1):
            rows.append(row("BAHourlyResourceEnergyBidMW", megawatts, own, bid_segment=segment, hour=hour))
            rows.append(
                row("BAHourlyResourceSubmittedBidPrice", price, own, service="ENERGY", bid_segment=segment, hour=hour)
            )
        if fixed is not None:
            megawatts = fixed[place] if isinstance(fixed, list) else fixed
            rows.append(row("BAHourlyResourceDayAheadSelfScheduleMW", megawatts, own, hour=hour))
    return rows + [row(f"Resource{each}", value, own) for each, value in daily.items()]


def load(baa, *megawatts, node=None):
    hours = range(1, len(megawatts) + 1)
    return bid(f"{node or baa}_LOAD", baa, kind="LOAD", node=node, hours=hours, fixed=[-each for each in megawatts])


def of(name, baa, kind="GEN"):
    return resource(name, kind, baa, ba=name)


def capacity(name, baa, service, megawatts, price, hours=(1,)):
    return [
        row(determinant, value, of(name, baa), service=service, hour=hour)
        for determinant, value in (
            ("BAHourlyResourceCapacityBidMW", megawatts),
            ("BAHourlyResourceSubmittedBidPrice", price),
        )
        for hour in hours
    ]


def into(receiver, sender):
    names = {"resource": f"{sender}>{receiver}", "paired_resource": f"{receiver}<{sender}"}
    return {**names, "baa": receiver, "counter_baa": sender}


def transfer(sender, receiver, megawatts, hour=1):
    return [row("TSRHourlySubmittedLimitMW", megawatts, into(receiver, sender), hour=hour)]


def virtual(baa, megawatts, price, node=None):
    place = {"ba": "TRADER", "baa": baa, "pnode": node or baa, "bid_segment": 1}
    return [row("BAHourlyNodalVirtualBidMW", megawatts, place), row("BAHourlyNodalVirtualBidPrice", price, place)]


def branch(start, end, reactance, limit=None, owner=None):
    name = start + end
    rows = [row("BranchEndCode", code, intertie=name, pnode=node) for code, node in ((1, start), (-1, end))]
    rows.append(row("BranchReactanceRatio", reactance, intertie=name))
    return rows + [row("BAAConstraintLimitMW", limit, intertie=name, baa=owner)] * (limit is not None)


def constraint(name, owner, limit, **factors):
    rows = [row("ConstraintShiftFactor", factor, intertie=name, pnode=node) for node, factor in factors.items()]
    return [*rows, row("BAAConstraintLimitMW", limit, intertie=name, baa=owner)]


def forecast(baa, *megawatts):
    name = "BAAZoneHourlyBaseLoadForecastMW"
    return [row(name, each, baa=baa, apnode=baa, hour=hour) for hour, each in enumerate(megawatts, 1)]


def needs(baa, service, megawatts):
    name = "BAAHourlyUnboundedIRRequirementMW" if service in ("IRU", "IRD") else "BAAHourlyASRequirementMW"
    return [row(name, megawatts, baa=baa, service=service)]


def seeded(parent, resources, seed, day):
    """A folder with a generated market. What is tested on it holds for any commitment, so a wide gap saves time."""
    (folder := parent / "bids").mkdir()
    write_market(folder / "bids.parquet", resources, seed, day, is_bids=True)
    write_rows(folder / "gap.csv", [row("MarketGapRatio", "0.1")], day)
    return folder


def series(day, name, hours=None, **columns):
    """By hour, from the first. Without `hours`, the first hour's figure alone."""
    figures = [float(round(day.value(name, hour=hour, **columns), 5)) for hour in range(1, (hours or 1) + 1)]
    return figures if hours else figures[0]


def energy(day, name, hours=None):
    return series(day, "BAHourlyResourceClearedEnergyMW", hours, resource=name)


def price(day, node, hours=None):
    return series(day, "HourlyNodalDayAheadLMP", hours, pnode=node)


TWO_AREAS = [
    *area("CHEAP", "DEAR"),
    *load("CHEAP", 100),
    *load("DEAR", 100),
    *bid("HYDRO", "CHEAP", (500, 20)),
    *bid("GAS", "DEAR", (500, 50)),
    *transfer("CHEAP", "DEAR", 60),
]
# The five-bus system of PJM's training material, as published with MATPOWER.
FIVE_BUSES = [
    *area("PJM"),
    *bid("ALTA", "PJM", (40, 14), node="A"),
    *bid("PARK_CITY", "PJM", (170, 15), node="A"),
    *bid("SOLITUDE", "PJM", (520, 30), node="C"),
    *bid("SUNDANCE", "PJM", (200, 40), node="D"),
    *bid("BRIGHTON", "PJM", (600, 10), node="E"),
    *load("PJM", 300, node="B"),
    *load("PJM", 300, node="C"),
    *load("PJM", 400, node="D"),
    *branch("A", "B", "0.0281", 400, "PJM"),
    *branch("A", "D", "0.0304"),
    *branch("A", "E", "0.0064"),
    *branch("B", "C", "0.0108"),
    *branch("C", "D", "0.0297"),
    *branch("D", "E", "0.0297", 240, "PJM"),
]
