"""The sample day's resources and their schedules. Every name and number is synthetic.

Power is in MW by hour ending, in multiples of 3, so that five-minute energy has two decimals.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

HOURS = range(1, 25)
Profile = Mapping[int, int]

# Percent of the day's peak, from hour ending 1.
LOAD_SHAPE = (64, 61, 59, 58, 59, 62, 67, 72, 75, 77, 79, 81, 84, 87, 90, 94, 97, 99, 100, 98, 93, 86, 77, 69)
SUN_SHAPE = (0, 0, 0, 0, 0, 4, 26, 58, 80, 92, 98, 100, 100, 98, 93, 83, 66, 40, 12, 0, 0, 0, 0, 0)


@dataclass(frozen=True)
class Resource:
    name: str
    resource_type: str
    coordinator: str
    area: str
    schedule: Profile  # Day-ahead, or the base schedule in the WEIM-only area.
    fmm: Profile = field(default_factory=dict)  # What the fifteen-minute market adds to the schedule.
    follows_load: bool = False  # Whether the five-minute market moves it.


def block(megawatts: int, first: int = 1, last: int = 24) -> dict[int, int]:
    return dict.fromkeys(range(first, last + 1), megawatts)


def shaped(peak: int, shape: tuple[int, ...]) -> dict[int, int]:
    return {hour: peak * percent // 100 for hour, percent in zip(HOURS, shape, strict=True)}


def with_balancing_unit(name: str, coordinator: str, fmm: Profile, others: list[Resource]) -> list[Resource]:
    """An area's resources, and a generator scheduled so that the area's supply meets its demand in every hour."""
    shortfall = {hour: -sum(other.schedule.get(hour, 0) for other in others) for hour in HOURS}
    return [*others, Resource(name, "GEN", coordinator, others[0].area, shortfall, fmm, follows_load=True)]


WEIM_ONLY_AREA = "PLAINS"
EVENING_TRANSFER = block(60, 18, 21)  # From PLAINS to DESERT, in real time.

CISO = with_balancing_unit(
    "GENCO_GAS",
    "DEMO_GENCO",
    # It covers the afternoon's clouds and the import that HASP cuts.
    block(90, 14, 15) | {18: 60},
    [
        Resource("UTILITY_LOAD", "LOAD", "DEMO_UTILITY", "CISO", shaped(-1800, LOAD_SHAPE)),
        Resource("UTILITY_IMPORT", "ITIE", "DEMO_UTILITY", "CISO", block(300)),
        Resource("GENCO_SOLAR", "GEN", "DEMO_GENCO", "CISO", shaped(1200, SUN_SHAPE), block(-90, 14, 15)),
        Resource("GENCO_BATTERY", "GEN", "DEMO_GENCO", "CISO", block(-150, 11, 14) | block(132, 18, 21)),
        Resource("MUNI_LOAD", "LOAD", "DEMO_MUNI", "CISO", shaped(-300, LOAD_SHAPE)),
        Resource("MUNI_HYDRO", "GEN", "DEMO_MUNI", "CISO", block(60)),
        Resource("TRADER_IMPORT", "ITIE", "DEMO_TRADER", "CISO", block(120, 17, 22), {18: -60}),
        Resource("TRADER_EXPORT", "ETIE", "DEMO_TRADER", "CISO", block(-300, 10, 15)),
    ],
)
RIVER = with_balancing_unit(
    "RIVER_HYDRO",
    "DEMO_RIVER",
    {},
    [
        Resource("RIVER_LOAD", "LOAD", "DEMO_RIVER", "RIVER", shaped(-600, LOAD_SHAPE)),
        Resource("RIVER_EXPORT", "ETIE", "DEMO_RIVER", "RIVER", block(-300)),
    ],
)
DESERT = with_balancing_unit(
    "DESERT_GAS",
    "DEMO_DESERT",
    {hour: -megawatts for hour, megawatts in EVENING_TRANSFER.items()},
    [Resource("DESERT_LOAD", "LOAD", "DEMO_DESERT", "DESERT", shaped(-900, LOAD_SHAPE))],
)
PLAINS = with_balancing_unit(
    "PLAINS_GAS",
    "DEMO_PLAINS",
    EVENING_TRANSFER,
    [Resource("PLAINS_LOAD", "LOAD", "DEMO_PLAINS", WEIM_ONLY_AREA, shaped(-300, LOAD_SHAPE))],
)
CAST = {each.name: each for each in [*CISO, *RIVER, *DESERT, *PLAINS]}
