"""dbt itself, as an analyst types it in a clone."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from worked import resource, row, write_rows

from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR, dbt_fingerprint
from tieout.core.sql import connect, fetch_value
from tieout.metadata.dbt_process import PARSE_CACHE
from tieout.published.run import list_runs

DBT = shutil.which("dbt", path=Path(sys.executable).parent)


@pytest.fixture(scope="module")
def sample_home(tmp_path_factory):
    return Home(tmp_path_factory.mktemp("dbt") / "home")


@pytest.fixture(scope="module")
def dbt(sample_home, manifest):
    def run(*arguments, status=0, project=PROJECT_DIR):
        target = str((sample_home.path.parent if project == PROJECT_DIR else project) / "target")
        environment = {"TIEOUT_HOME": str(sample_home.path), "DBT_TARGET_PATH": target, "DBT_LOG_PATH": target}
        if project == PROJECT_DIR:  # The default, but dbt reuses a parse only if the target was named alike.
            environment["DBT_TARGET"] = "duckdb"
        result = subprocess.run(
            [DBT, *arguments], cwd=project, env={**os.environ, **environment}, capture_output=True, encoding="utf-8"
        )
        assert result.returncode == status, result.stdout[-3000:]
        assert "Traceback" not in result.stdout + result.stderr
        return result.stdout

    # Starts from the parse that the `manifest` fixture made, from a cold start.
    (sample_home.path.parent / "target").mkdir()
    shutil.copy(
        next(sample_home.cache.glob(f"*{dbt_fingerprint()[:12]}-duckdb_{PARSE_CACHE}")),
        sample_home.path.parent / "target" / PARSE_CACHE,
    )
    run("build")
    return run


def test_plain_build_publishes_the_sample_and_a_replay_gives_the_same_tables(dbt, sample_home, publish_day):
    (built,) = list_runs(sample_home)
    assert built.record["is_sample"]
    assert built.warnings == []
    copy = Home(shutil.copytree(sample_home.path, sample_home.path.with_name("copy")))
    replayed, connection = publish_day(copy), connect()
    for name, table in built.record["tables"].items():
        columns = "columns(lambda name: name <> 'run_id')"
        common = f"select {columns} from {built.table(name)} intersect all select {columns} from {replayed.table(name)}"
        rows = fetch_value(connection, f"select count(*) from ({common})")
        assert rows == table["rows"] == replayed.record["tables"][name]["rows"], name


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [([], "the selection is partial"), (["--empty"], "--empty")],
)
def test_a_build_that_is_not_whole_publishes_nothing_and_says_why(dbt, sample_home, arguments, reason):
    built = dbt("build", "--no-write-json", "--select", "ba_day_market_services_amount+", *arguments)
    assert f"Nothing was published, because {reason}" in built
    assert len(list_runs(sample_home)) == 1


def test_show_test_and_docs_work_on_the_published_run(dbt, sample_home):
    shown = dbt("show", "--select", "ba_day_market_services_amount", "--output", "json", "--quiet", "--no-write-json")
    assert set(json.loads(shown)["show"][0]) == {"business_associate", "baa", "value"}
    assert "ERROR=0 SKIP=0" in dbt("test", "--no-write-json")
    dbt("docs", "generate", "--no-compile")
    catalog = json.loads((sample_home.path.parent / "target" / "catalog.json").read_text())
    assert "amount" in catalog["nodes"]["model.tieout.statement_lines"]["columns"]


def test_vars_name_the_day_and_an_unloaded_one_fails(dbt, sample_home, tmp_path):
    # New vars make dbt parse every model again, and the day is refused before any is built. So one model will do.
    shutil.copytree(PROJECT_DIR / "macros", tmp_path / "macros")
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(PROJECT_DIR / name, tmp_path)
    (tmp_path / "models").mkdir()
    (tmp_path / "models" / "one.sql").write_text("select 1 as one")
    refusal = dbt("build", "--vars", "{trade_date: 2026-06-16}", status=2, project=tmp_path)
    assert "Nothing is loaded for 2026-06-16" in refusal
    assert len(list_runs(sample_home)) == 1


def test_run_names_a_missing_rate_and_publishes_nothing(home, tieout, tmp_path):
    path = write_rows(tmp_path / "day.csv", [row("DALoadSchedule", -120, resource("LOAD_A", "LOAD"))])
    result = tieout(home, "run", path, "--date", "2026-06-15", status=1)
    assert "Load CAISOGMCMarketServicesChargeRate" in result.stderr
    assert list_runs(home) == []
