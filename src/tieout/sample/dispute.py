"""The sample's dispute: a synthetic ISO statement with two planted faults, and an analyst's corrected version."""

from pathlib import Path

from tieout.core.home import Home
from tieout.core.sql import connect, literal, plain_number
from tieout.published.run import Run
from tieout.settle.recompute import affected_models, borrow_tables
from tieout.settle.replay import run_steps
from tieout.settle.workspace import open_workspace

CORRECTED = "corrected"
CORRECTIONS = """\
determinant,trade_date,trading_hour,business_associate,resource,resource_type,baa,apnode,apnode_type,value
BABAAMeteredDemandQuantity,{day},18,DEMO_MUNI,,,CISO,,,-399.969
DALoadSchedule,{day},18,DEMO_MUNI,MUNI_LOAD,LOAD,CISO,MUNI_LOAD_LAP,DEFAULT,-247
"""

FAULTS = {
    "BAResHourlyMarketServicesEnergySchedQuantity": (
        "value = 2 * value where resource = 'UTILITY_LOAD' and trading_hour = 18"
    ),
    "BAAEDAMHourlyNetExportQuantity": "value = 0 where baa = 'RIVER' and trading_hour = 19",
}
REPORTED = (
    *FAULTS,
    "BAHourlyMarketServicesEnergySchedQuantity",
    "BADayMarketServicesQuantity",
    "BADayMarketServicesAmount",
    "BADailyTORGMCChargeAmount",
    "BAAEDAMDailyNetExportQuantity",
    "BAAEDAMDailyNetExportTransferRatio",
    "BAEDAMRSESurchargeAllocAmount",
)


def write_corrections(path: Path, day: object) -> Path:
    path.write_text(CORRECTIONS.format(day=day), encoding="utf-8")
    return path


def write_reported(home: Home, run: Run, determinants: Path, statement: Path) -> None:
    """Writes what an ISO that made the two mistakes would send."""
    catalog = run.plan.catalog
    rebuilt = affected_models(run, (catalog[name].model for name in FAULTS))
    with connect() as connection:
        open_workspace(connection, run.job(home), catalog)
        borrow_tables(connection, run, run.record["tables"].keys() - set(rebuilt))
        for name, fault in FAULTS.items():
            connection.execute(f"create table {catalog[name].model} as from {run.table(catalog[name].model)}")
            connection.execute(f"update {catalog[name].model} set {fault}")
        run_steps(connection, run.plan, rebuilt)
        day = literal(run.request.trade_date)
        rows = " union all by name ".join(
            f"select {literal(name)} as determinant, {day} as trade_date, "
            f"* replace ({plain_number('round(value, 9)')} as value) from {catalog[name].model}"
            for name in REPORTED
        )
        lines = "select trade_date, business_associate, baa, charge_code, amount from statement_lines"
        for query, path in ((rows, determinants), (lines, statement)):
            connection.execute(f"copy (from ({query}) order by all) to {literal(path.resolve())} (header)")
