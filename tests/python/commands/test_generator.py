"""The synthetic market of `tieout sample`, and the physical plan that large days get."""

from datetime import date

import pytest

from tieout.core.project import PROJECT_DIR
from tieout.core.sql import fetch_value
from tieout.sample.generator import write_market
from tieout.settle import workspace

DAY = date(2026, 6, 15)
ORDINARY = PROJECT_DIR / "tests" / "cases" / "ordinary" / "input.csv.gz"


@pytest.mark.slow
def test_the_same_seed_gives_the_same_file_and_another_does_not(home, tieout, tmp_path):
    tieout(home, "sample", "--resources", 12, "--seed", 3, "--date", DAY, "--out", tmp_path / "first.csv")
    write_market(tmp_path / "again.csv", 12, 3, DAY)
    write_market(tmp_path / "other.csv", 12, 4, DAY)
    first, again, other = ((tmp_path / f"{name}.csv").read_bytes() for name in ("first", "again", "other"))
    assert first == again != other


@pytest.mark.parametrize(("day", "hours"), [("2026-11-01", 25), ("2027-03-14", 23)])
@pytest.mark.slow
def test_a_generated_day_settles_without_warnings(settle, tmp_path, day, hours):
    write_market(tmp_path / "day.parquet", 20, 1, date.fromisoformat(day))
    settled = settle(tmp_path / "day.parquet", day)
    assert settled.fired() == set()
    meters = settled.rows("SettlementIntervalMeteredEnergy")
    assert len(meters) == 20 * hours * 12


@pytest.mark.slow
def test_encoded_attributes_give_the_same_tables_as_text(settle, monkeypatch):
    as_text = settle(ORDINARY)
    monkeypatch.setattr(workspace, "ENCODED_FROM_ROWS", 0)
    encoded = settle(ORDINARY)
    for step in encoded.plan.steps:
        columns = "columns(lambda name: name <> 'run_id')"
        digest = f"select (count(*), sum(hash(cast(rows as text)))) from (select {columns} from {step.table}) as rows"
        for settled in (as_text, encoded):
            settled.build(step.name)
        assert fetch_value(as_text.connection, digest) == fetch_value(encoded.connection, digest), step.name
    assert fetch_value(encoded.connection, "select typeof(baa) from settlement_interval_real_time_uie").startswith(
        "ENUM"
    )
