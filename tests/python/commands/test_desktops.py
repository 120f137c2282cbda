"""What a desktop does to a home: clutter, files held open as on Windows, and older BI drivers."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path

import mishaps
import pytest
from mishaps import billed, day_file, run_day
from old_client import assert_an_old_client_reads_the_same

from tieout.core.errors import describe_failure
from tieout.core.files import read_note, replacing
from tieout.core.project import PROJECT_DIR
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.reconcile.refresh import refresh_home
from tieout.store.ledger import read_ledger

pytestmark = pytest.mark.usefixtures("all_views")


@pytest.fixture
def held_open(monkeypatch):
    """A list of paths. As on Windows, a rename onto one of them fails, once for each time that it is listed."""
    paths, replace = [], Path.replace

    def replace_unless_open(source, destination):
        if destination in paths:
            paths.remove(destination)
            raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(destination))
        return replace(source, destination)

    monkeypatch.setattr(Path, "replace", replace_unless_open)
    monkeypatch.setattr("tieout.core.files.SECONDS_BETWEEN_RENAMES", (0, 0))
    return paths


def test_clutter_in_the_home_changes_nothing(settled, short, tieout, tmp_path, capsys):
    before = tieout(settled, "verify", "--recompute").stdout
    mishaps.litter(settled.path)
    verified = tieout(settled, "verify", "--recompute")
    assert (verified.stdout, verified.stderr) == (before, "")
    load_files(settled, [day_file(tmp_path / "second.csv", 200)])
    run_day(settled, short)
    assert "Warning" not in capsys.readouterr().err
    assert billed(settled) == [30]


def test_a_database_in_the_newest_format_is_rewritten_in_place(home, short, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        for module in ("database", "index"):
            patch.setattr(f"tieout.published.{module}.STORAGE_VERSION", "latest")
        load_files(home, [day_file(tmp_path / "first.csv", 100)])
        run_day(home, short)
    with pytest.raises(AssertionError, match="version"):
        assert_an_old_client_reads_the_same(home.database)
    refresh_home(home)
    assert len(assert_an_old_client_reads_the_same(home.database)["marts.statement_lines"]) == 1


@pytest.mark.parametrize("name", ["tieout.duckdb", "index/runs.parquet", "index/statement_lines.parquet"])
def test_a_run_is_kept_while_a_derived_file_is_open(settled, short, held_open, tmp_path, capsys, name):
    load_files(settled, [day_file(tmp_path / "second.csv", 200)])
    (settled.index / "state.json").unlink()  # So that the database must be replaced too.
    held_open += [settled.path / name] * 100
    run = run_day(settled, short)
    refresh_home(settled)
    printed = capsys.readouterr()
    assert f"Published {run}" in printed.out
    assert f"{settled.path / name}: Access is denied. If another program has it open" in printed.err
    assert "verify" not in printed.err
    assert read_note(settled.index / "reconciled_up_to.json").items() >= {"loads": 2, "runs": 2}.items()
    held_open.clear()
    refresh_home(settled)
    assert (billed(settled), capsys.readouterr().err) == ([30], "")


def test_the_sample_stays_whole_if_an_open_database_keeps_it_from_being_removed(home, short, held_open, tmp_path):
    load_files(home, [day_file(tmp_path / "sample.csv", 100)], is_sample=True)
    run_day(home, short)
    held_open += [home.database] * 100
    with pytest.raises(PermissionError):
        load_files(home, [day_file(tmp_path / "real.csv", 200)])
    refresh_home(home)
    assert ([load.is_sample for load in read_ledger(home)], len(list_runs(home)), billed(home)) == ([True], 1, [15])


def test_an_open_output_file_is_named_and_kept_and_a_brief_reader_is_waited_for(held_open, tmp_path):
    out = tmp_path / "statement.csv"
    out.write_text("old")
    held_open += [out] * 4  # Each writing tries three times.
    with pytest.raises(PermissionError) as refusal, replacing(out) as draft:
        draft.write_text("new")
    assert describe_failure(refusal.value).startswith(f"{out}: Access is denied. If another program has it open")
    assert (list(tmp_path.iterdir()), out.read_text()) == ([out], "old")
    with replacing(out) as draft:
        draft.write_text("new")
    assert out.read_text() == "new"


def test_dbt_follows_its_parent_without_reading_standard_input():
    script = (
        "import os, sys, time; from tieout.settle.dbt_main import end_with_parent; end_with_parent();"
        "print(os.path.samestat(os.fstat(0), os.stat(os.devnull)), 'numpy' in sys.modules, flush=True); time.sleep(60)"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], **pipes, text=True) as child:
        assert (child.stdout.readline(), child.poll()) == ("True True\n", None)
        child.stdin.close()
        assert child.wait() == 2


@pytest.mark.skipif(not shutil.which("make"), reason="make is not on PATH.")
def test_make_refuses_another_python_before_it_installs(tmp_path):
    for name in ("requirements.lock", "pyproject.toml"):
        (tmp_path / name).touch()
    (tmp_path / "sitecustomize.py").write_text("import sys; sys.version_info = (3, 14, 0)")
    command = ["make", "--file", PROJECT_DIR / "Makefile", "install", f"PYTHON={sys.executable}"]
    environment = {"PATH": os.environ["PATH"], "PYTHONPATH": str(tmp_path)}
    made = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (made.returncode, "needs Python 3.11, 3.12 or 3.13" in made.stderr) == (2, True)
    assert not (tmp_path / ".venv").exists()
