"""Mappings and readings that the tests of mapped files share."""

from datetime import date

import pytest
from stored import stored_values

from tieout.load import load_files
from tieout.load.mapping import MappedLayout, read_mapping
from tieout.load.options import ReadOptions

HOURLY, FIVE, FIFTEEN, DAILY = "DALoadSchedule", "DAGenSchedule", "15MFMMSelfScheduleQuantity", "CAISOGMCTORChargeRate"
LONG, SHORT = date(2026, 11, 1), date(2027, 3, 14)
STAMPED = "columns: {determinant: N, value: V}\ntime: "
DATED = "columns: {determinant: N, trade_date: D, value: V}\n"
CLOCK = "columns: {determinant: N, trade_date: D, trading_hour: H, value: V}\ntime: "
LOCAL = STAMPED + "{start: T, zone: America/Los_Angeles}"
COUNTED = DATED + "time: {interval_of_day: I}"
ACROSS = "columns: {trade_date: D}\nconstants: {determinant: DALoadSchedule}\ntime:\n  hour_columns: HE{hour}\n"


@pytest.fixture
def load(home, tmp_path):
    def load_mapped(mapping, *lines, skip_unmapped=False):
        (tmp_path / "map.yml").write_text(mapping, encoding="utf-8")
        (tmp_path / "data.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
        layout = MappedLayout(read_mapping(str(tmp_path / "map.yml")), skip_unmapped)
        return str(load_files(home, [tmp_path / "data.csv"], options=ReadOptions(layout=layout)))

    return load_mapped


def times(home, determinant, day=date(2026, 6, 15)):
    return stored_values(home, determinant, "trading_hour, trading_interval", day)
