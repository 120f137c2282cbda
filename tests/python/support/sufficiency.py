"""Areas, real-time sufficiency results and transfers that the real-time cases share."""

from small_market import entities, sides
from worked import row

POOL = ("CISO", "EAST", "WEST")


def evaluated(areas, elected=(), failed_up=None, failed_down=None):
    """Every area passes all day, except in the hours given as {hour: areas}."""
    hours = range(1, 25)
    return [
        *entities(*areas),
        *(row("BAAAETElectionFlag", 1, baa=area) for area in elected),
        *(
            row(f"BAAHourlyEDAM{way}wardPoolFlag", 1, baa=area, hour=hour)
            for way in ("Up", "Down")
            for area in POOL
            for hour in hours
        ),
        *(
            row(f"BAA15MWEIMRSE{way}PassFlag", int(area not in failed.get(hour, ())), baa=area, hour=hour, interval=at)
            for way, failed in [("Up", failed_up or {}), ("Down", failed_down or {})]
            for area in areas
            for hour in hours
            for at in range(1, 5)
        ),
    ]


def transfer(exporter, importer, energy, hour=1):
    """MWh beyond the day-ahead transfer, in the first interval."""
    out, into = sides(exporter, importer)
    return [
        row("BABAAFMMEnergyTSRDeviationFromQuantity", energy, out, hour=hour),
        row("BABAAFMMEnergyTSRDeviationToQuantity", energy, into, hour=hour),
    ]


def by_area(day, determinant, hour):
    amounts = {each["baa"]: float(round(each["value"], 6)) for each in day.rows(determinant, hour=hour)}
    return {area: amount for area, amount in amounts.items() if amount}
