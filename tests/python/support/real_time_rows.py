"""Prices and readings that the real-time energy and missing meter cases share."""

from small_market import at_node
from worked import resource, row

GENERATION = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
TAG = "SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity"
METER = {"GEN": GENERATION, "LOAD": "BASettlementIntervalResEIMEntityMeterLoadQuantity", "ITIE": TAG, "ETIE": TAG}
SCHEDULE = {"GEN": "DAGenSchedule", "LOAD": "DALoadSchedule", "ITIE": "DAImportSchedule", "ETIE": "DAExportSchedule"}
FMM, RTD = "DispatchIntervalFMMOptimalIIE", "DispatchIntervalOptimalIIE"
INTERVALS = range(1, 13)


def unit(name, kind="GEN", baa="EAST"):
    """A resource with a coordinator of the same name."""
    return resource(name, kind, baa, name, component_type="INTERTIE" if kind.endswith("TIE") else kind)


def at_own_area(*units):
    return [at_node(each, each["baa"]) for each in units]


def prices(area, hour=1, fmm=(40, 40, 40, 40), rtd=50, day_ahead=None):
    """Prices that are all energy, at a node with the area's name."""
    place = {"baa": area, "pnode": area, "hour": hour}
    series = {
        ("Nodal15MFMMLMP", "BAA15MFMMMECPrice"): fmm,
        ("Nodal5MRTDLMP", "BAA5MRTDMECPrice", "BAA5MRTDLAPPrice"): [rtd] * 12,
        ("HourlyNodalDayAheadLMP", "BAAHourlyDayAheadMECPrice"): [day_ahead] if day_ahead else [],
    }
    return [
        row(name, price, {**place, "interval": interval})
        for names, values in series.items()
        for name in names
        for interval, price in enumerate(values, 1)
    ]


def scheduled(of, mwh, hour=1):
    """The same day-ahead energy in each interval of an hour."""
    if of["resource_type"] == "LOAD":
        return [row("DALoadSchedule", 12 * mwh, of, hour=hour)]
    return [row(SCHEDULE[of["resource_type"]], mwh, of, hour=hour, interval=n) for n in INTERVALS]


def metered(of, mwh, hour=1, intervals=INTERVALS):
    return [row(METER[of["resource_type"]], mwh, of, hour=hour, interval=n) for n in intervals]
