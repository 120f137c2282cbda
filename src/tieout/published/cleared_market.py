"""The tables in which the command and the dashboard show a cleared market."""

from tieout.core.sql import literal, sql_file
from tieout.published.run import Run

MARTS = {
    "prices": "rpt_cleared_prices",
    "area_prices": "baa_hourly_cleared_price",
    "transfers": "rpt_cleared_transfers",
    "constraints": "rpt_binding_constraints",
    "benefits": "rpt_area_benefits",
    "passes": "rpt_market_passes",
}
# By title, the file with its query and what to say where that gives no row.
SECTIONS = {
    "Each area's day against clearing alone": ("cleared_benefits", ""),
    "Prices by area": ("cleared_area_prices", ""),
    "Prices by node, the most congested first": ("cleared_node_prices", ""),
    "Transfers": ("cleared_transfers", "No transfer is open."),
    "Binding constraints": ("cleared_constraints", "None binds."),
    "Passes": ("cleared_passes", ""),
}


def is_cleared(run: Run) -> bool:
    return "market" in run.request.shadow


def section_query(run: Run, name: str, hour: int | None = None, area: str | None = None) -> str:
    """The columns are named for the reader. Costs and passes are those of the whole day."""
    tables = {key: run.table(model) for key, model in MARTS.items()}
    conditions = {"hour": f"trading_hour = {hour:d}" if hour else "true", "area": literal(area) if area else "baa"}
    return sql_file(__file__, name, **tables, **conditions)
