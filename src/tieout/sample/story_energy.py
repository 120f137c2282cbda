"""The schedule, dispatch and meter rows of one resource of the sample day."""

from collections.abc import Iterator
from decimal import Decimal

from tieout.sample.story_cast import HOURS, WEIM_ONLY_AREA, Resource

Row = dict[str, str]
INTERVALS = range(1, 13)

# MW by interval. Each sums to 0 over the hour; they stand in for noise, so that every build gives the same day.
RTD_SWING = (-9, -6, -6, -3, 3, 6, 9, 6, 6, 3, -3, -6)
METER_SWING = (1, -2, 0, 2, -1, 1, -1, 2, -2, 0, 1, -1)

DAY_AHEAD = {"GEN": "DAGenSchedule", "ITIE": "DAImportSchedule", "ETIE": "DAExportSchedule"}


def row(determinant: str, value: Decimal | int | str, **columns: int | str) -> Row:
    return {"determinant": determinant, **{name: str(cell) for name, cell in columns.items()}, "value": str(value)}


def five_minute_energy(megawatts: int) -> Decimal:
    return Decimal(megawatts) / 12


def identity(resource: Resource) -> Row:
    return {
        "business_associate": resource.coordinator,
        "resource": resource.name,
        "resource_type": resource.resource_type,
    }


def subscript(resource: Resource) -> Row:
    component = {"component_type": "INTERTIE"} if resource.resource_type in ("ITIE", "ETIE") else {}
    return {**identity(resource), "baa": resource.area, **component}


def node(resource: Resource) -> Row:
    if resource.resource_type == "LOAD":
        return {"apnode": f"{resource.name}_LAP", "apnode_type": "DEFAULT"}
    intertie = {} if resource.resource_type == "GEN" else {"intertie": f"{resource.name}_TIE"}
    return {"pnode": f"{resource.name}_NODE", **intertie}


def rtd_energy(resource: Resource, interval: int) -> Decimal:
    return five_minute_energy(RTD_SWING[interval - 1] if resource.follows_load else 0)


def expected_energy(resource: Resource, hour: int, interval: int) -> Decimal:
    megawatts = resource.schedule.get(hour, 0) + resource.fmm.get(hour, 0)
    return five_minute_energy(megawatts) + rtd_energy(resource, interval)


def metered_energy(resource: Resource, hour: int, interval: int) -> Decimal:
    """Interties deliver their tags. Other meters stray by up to 0.4%, and load runs 1% high in the evening."""
    expected = expected_energy(resource, hour, interval)
    if resource.resource_type in ("ITIE", "ETIE"):
        return expected
    evening = 10 if resource.resource_type == "LOAD" and 17 <= hour <= 21 else 0
    per_mille = 2 * METER_SWING[(hour + interval) % 12] + evening
    return round(expected * (1000 + per_mille) / 1000, 3)


def energy_rows(resource: Resource) -> Iterator[Row]:
    """A zero is left out, as it means the same as a missing row."""
    for hour in HOURS:
        rows = _load_rows(resource, hour) if resource.resource_type == "LOAD" else _dispatched_rows(resource, hour)
        yield from (each for each in rows if Decimal(each["value"]))


def _load_rows(load: Resource, hour: int) -> Iterator[Row]:
    schedule = "BAResBaseLoadSchedule" if load.area == WEIM_ONLY_AREA else "DALoadSchedule"
    meter = (
        "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"
        if load.area == "CISO"
        else "BASettlementIntervalResEIMEntityMeterLoadQuantity"
    )
    owner = {"business_associate": load.coordinator, "baa": load.area}
    readings = {interval: metered_energy(load, hour, interval) for interval in INTERVALS}
    yield row(schedule, load.schedule[hour], trading_hour=hour, **subscript(load), **node(load))
    if load.area != WEIM_ONLY_AREA:
        yield row("BABAAMeteredDemandQuantity", sum(readings.values()), trading_hour=hour, **owner)
    for interval, reading in readings.items():
        time = {"trading_hour": hour, "trading_interval": interval}
        yield row(meter, reading, **time, **subscript(load), **node(load))
        yield row("BASettlementIntervalEIMAreaMeasuredDemand", reading, **time, **owner, **node(load))


def _dispatched_rows(resource: Resource, hour: int) -> Iterator[Row]:
    schedule = "BAResBaseScheduleEnergy" if resource.area == WEIM_ONLY_AREA else DAY_AHEAD[resource.resource_type]
    is_generator = resource.resource_type == "GEN"
    meter = (
        "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
        if is_generator
        else "SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity"
    )
    for interval in INTERVALS:
        key = {"trading_hour": str(hour), "trading_interval": str(interval), **subscript(resource)}
        yield row(schedule, five_minute_energy(resource.schedule.get(hour, 0)), **key)
        yield row("DispatchIntervalFMMOptimalIIE", five_minute_energy(resource.fmm.get(hour, 0)), **key)
        yield row("DispatchIntervalOptimalIIE", rtd_energy(resource, interval), **key)
        yield row(meter, metered_energy(resource, hour, interval), **key, **node(resource))
        if is_generator:
            expected = expected_energy(resource, hour, interval)
            yield row("BA5MResourceTotalExpectedEnergy", expected, **key, **node(resource))
