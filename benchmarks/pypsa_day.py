"""The RTS-GMLC day in PyPSA with HiGHS, for a Python that has both. Prints its cost, then its seconds.

python -m benchmarks.pypsa_day FOLDER
"""

import sys
import time
from pathlib import Path
from typing import Any

import pandas as pd
import pypsa

from benchmarks.rts_gmlc import System

GAP = 0.001


def build(system: System) -> Any:
    """A unit is a committable generator at its minimum load, with a further generator for each step."""
    network = pypsa.Network(snapshots=list(system.hours))
    network.add("Bus", list(system.area_of))
    lines = pd.DataFrame(system.branches).set_index("UID")
    limits = {"x": lines["X"].astype(float), "s_nom": lines["Cont Rating"].astype(float)}
    network.add("Line", lines.index, bus0=lines["From Bus"], bus1=lines["To Bus"], **limits)
    loads = pd.DataFrame(system.loads, index=network.snapshots)
    network.add("Load", loads.columns, bus=loads.columns, p_set=loads)
    units = [unit for unit in system.units if unit.minimum_mw]
    network.add(
        "Generator",
        [unit.name for unit in units],
        bus=[unit.bus for unit in units],
        committable=True,
        p_nom=[unit.minimum_mw for unit in units],
        p_min_pu=1,
        stand_by_cost=[unit.minimum_load_cost for unit in units],
        start_up_cost=[unit.start_up_cost for unit in units],
        min_up_time=[unit.minimum_up for unit in units],
        min_down_time=[unit.minimum_down for unit in units],
        up_time_before=100,
    )
    steps = {
        f"{unit.name}/{place}": (unit.bus, *step) for unit in system.units for place, step in enumerate(unit.steps)
    }
    buses, widths, prices = map(list, zip(*steps.values(), strict=True))
    network.add("Generator", list(steps), bus=buses, p_nom=widths, marginal_cost=prices)
    return network


def main() -> None:
    system, started = System(Path(sys.argv[1])), time.perf_counter()
    units = [unit for unit in system.units if unit.minimum_mw]
    # Each unit can cross its whole range in an hour, so PyPSA is spared the ramps.
    assert all(60 * unit.ramp >= sum(width for width, _ in unit.steps) for unit in units)

    def steps_need_their_unit(network: Any, snapshots: Any) -> None:
        names = pd.Index([unit.name for unit in units], name="name")
        on = network.model["Generator-status"].sel(name=names)
        for place in range(3):
            step = network.model["Generator-p"].sel(name=names + f"/{place}").assign_coords(name=names)
            width = pd.Series([unit.steps[place][0] for unit in units], names)
            network.model.add_constraints(step - on * width.to_xarray() <= 0, name=f"step-{place}")

    network = build(system)
    options = {"mip_rel_gap": GAP, "output_flag": False}
    network.optimize(solver_name="highs", io_api="direct", extra_functionality=steps_need_their_unit, **options)
    print(network.objective, time.perf_counter() - started)


if __name__ == "__main__":
    main()
