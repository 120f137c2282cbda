"""Writing small cases for the checks of the market's decisions."""

from worked import resource, row

HOURS = range(1, 25)
WEST, EAST = {"baa": "WEST"}, {"baa": "EAST"}
# A transfer from EAST into WEST, as each side names it.
INTO_WEST = {"ba": "W", "resource": "T_W", "baa": "WEST", "paired_resource": "T_E", "counter_baa": "EAST"}
OUT_OF_EAST = {"ba": "E", "resource": "T_E", "baa": "EAST", "paired_resource": "T_W", "counter_baa": "WEST"}
TRANSFER_IN = "BABAATransferSystemResourceDAEnergyTransferToQty"
TRANSFER_OUT = "BABAATransferSystemResourceDAEnergyTransferFromQty"


def unit(name, baa="WEST", resource_type="GEN"):
    return resource(name, resource_type, baa)


def all_day(determinant, value, of=None, but=None, **columns):
    """A row in each hour. `but` gives some hours another value, or none."""
    values = {hour: (but or {}).get(hour, value) for hour in HOURS}
    return [row(determinant, each, of, hour=hour, **columns) for hour, each in values.items() if each is not None]


def scheduled(megawatts, of, hour=1, determinant="DAGenSchedule"):
    """A flat day-ahead schedule, in twelfths with the six decimals that a file would have."""
    return [row(determinant, f"{megawatts / 12:.6f}", of, hour=hour, interval=interval) for interval in range(1, 13)]


def found(day):
    """Each check that has findings, with their values in the order of their keys."""
    values = {}
    for each in day.rows("fct_market_findings"):
        values.setdefault(each["determinant"], []).append(float(each["value"]))
    return values
