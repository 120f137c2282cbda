"""Nothing is lost or half-published: kills, full disks, rivals, moves and damage."""

import errno
import json
import os
import shutil
import signal
import subprocess
import sys
import time
from itertools import count

import mishaps
import pytest
from mishaps import DAY, KILLED, billed, day_file, run_day
from worked import row, write_rows

from tieout.cli import COMMANDS
from tieout.core.errors import TieoutError
from tieout.core.files import sha256_of
from tieout.core.home import Home
from tieout.core.sql import connect
from tieout.load import load_files
from tieout.published.run import Run, list_runs
from tieout.reconcile.refresh import refresh_home
from tieout.settle import publish as publishing
from tieout.settle import verify
from tieout.settle.replay import replay
from tieout.store.job import make_job
from tieout.store.ledger import read_ledger
from tieout.store.request import make_request

limits = pytest.importorskip("resource", reason="These tests use POSIX signals and limits.")
pytestmark = pytest.mark.usefixtures("all_views")


@pytest.fixture
def child(short, tmp_path):
    (tmp_path / "plan").write_bytes(short.serialized)
    return lambda home, *arguments: subprocess.Popen(
        [sys.executable, mishaps.__file__, home.path, tmp_path / "plan", *map(str, arguments)]
    )


def start(home, *arguments, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True, **options}
    command = [sys.executable, "-m", "tieout", *map(str, arguments)]
    return subprocess.Popen(command, env={**os.environ, "TIEOUT_HOME": str(home.path)}, **options)


def problems(home):
    return [
        *verify.ledger_problems(home),
        *(each for run in list_runs(home) for each in verify.run_problems(home, run)),
    ]


def assert_sound(home):
    assert problems(home) == []
    assert list((home.path / "scratch").iterdir()) == []


def killed_copies(home, child, *arguments):
    """The home as it is left by a death before each rename in turn."""
    for number in count(1):
        copy = Home(shutil.copytree(home.path, home.path.with_name(f"copy{number}")))
        refresh_home(copy)
        status = child(copy, *arguments, number).wait()
        if status == 0:
            return
        assert status == KILLED
        yield copy


def test_a_killed_run_is_whole_or_absent(settled, child, tmp_path):
    load_files(settled, [day_file(tmp_path / "second.csv", 200)])
    outcomes = set()
    for home in killed_copies(settled, child, "run", DAY):
        assert billed(home) in ([15], [30])
        refresh_home(home)
        assert_sound(home)
        outcomes.add((len(list_runs(home)), *billed(home)))
    assert outcomes == {(1, 15), (2, 30)}


@pytest.mark.slow
def test_a_killed_first_real_load_leaves_no_dangling_view(home, short, child, tmp_path):
    load_files(home, [day_file(tmp_path / "sample.csv", 100)], is_sample=True)
    run_day(home, short)
    real, outcomes = day_file(tmp_path / "real.csv", 200), set()
    for copy in killed_copies(home, child, "load", real):
        assert billed(copy) in ([15], [])
        refresh_home(copy)
        assert_sound(copy)
        outcomes.add((len(read_ledger(copy)), *billed(copy)))
        load_files(copy, [real])
        assert ([load.is_sample for load in read_ledger(copy)], billed(copy)) == ([False], [])
    assert outcomes == {(1, 15), (1,), (0,)}


@pytest.mark.parametrize("engine", ["duckdb", pytest.param("dbt", marks=pytest.mark.slow)])
def test_a_real_run_killed_mid_build_publishes_nothing(settled, tieout, engine):
    tieout(settled, "runs")
    with start(settled, "run", "--date", DAY, "--engine", engine) as process:
        # The second scratch folder is that of the run's files, or the plugin's: dbt has begun to build.
        while len(list(settled.path.glob("scratch/*.lock"))) < 2:
            assert process.poll() is None
            time.sleep(0.02)
        process.kill()
    while any(settled.path.glob("scratch/*")):  # dbt holds its folder until it has followed its parent.
        tieout(settled, "runs")
    assert (len(list_runs(settled)), billed(settled)) == (1, [15])
    assert_sound(settled)


def test_a_full_disk_stores_nothing_and_can_be_read(settled, tmp_path):
    def on_full_disk(*arguments):
        process = start(settled, *arguments, preexec_fn=lambda: limits.setrlimit(limits.RLIMIT_FSIZE, (200, 200)))
        output = "".join(process.communicate())
        assert "Traceback" not in output
        return process.returncode, output

    for arguments in (["load", day_file(tmp_path / "second.csv", 200)], ["run", "--date", DAY]):
        status, output = on_full_disk(*arguments)
        assert (status, "Free some space" in output) == (2, True), output
    assert (len(read_ledger(settled)), billed(settled)) == (1, [15])
    shutil.rmtree(settled.index)
    status, output = on_full_disk("runs")
    assert (status, list_runs(settled)[0].run_id in output, "may be out of date" in output) == (0, True, True)
    refresh_home(settled)
    assert_sound(settled)


def test_a_failure_after_the_rename_still_reports_the_run(settled, short, tmp_path, monkeypatch, capsys):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    load_files(settled, [day_file(tmp_path / "second.csv", 200)])
    with monkeypatch.context() as patch:
        patch.setattr("tieout.published.index.write_json", full)
        run = run_day(settled, short)
    printed = capsys.readouterr()
    assert f"Published {run}" in printed.out
    assert "The run is published, but" in printed.err
    refresh_home(settled)
    assert billed(settled) == [30]


def test_rivals_all_succeed_while_a_client_holds_the_database(settled, child, tmp_path):
    script = (
        "import duckdb, sys; client = duckdb.connect(sys.argv[1]); print(flush=True); input();"
        "print(client.sql('select sum(amount) from marts.statement_lines').fetchall()[0][0])"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script, settled.database], **pipes) as client:
        client.stdout.readline()
        files = [day_file(tmp_path / "a.csv", 200), day_file(tmp_path / "b.csv", 400, "2026-06-16")]
        assert [each.wait() for each in [child(settled, "load", file) for file in files]] == [0, 0]
        assert [each.wait() for each in [child(settled, "run", day) for day in (DAY, DAY, "2026-06-16")]] == [0, 0, 0]
        assert client.communicate("\n")[0].strip() == "90.00"  # (200 + 400) MWh at $0.15.
    assert [run.record["number"] for run in list_runs(settled)] == [1, 2, 3, 4]
    assert_sound(settled)


def test_a_slow_run_does_not_displace_one_on_corrected_inputs(settled, short, tmp_path):
    slow = make_job(settled, make_request(settled, {"trade_date": DAY}))
    load_files(settled, [day_file(tmp_path / "second.csv", 200)])
    run_day(settled, short)
    with connect() as connection, pytest.raises(TieoutError, match="published meanwhile"):
        publishing.publish(settled, connection, slow, short, replay(connection, short, slow))
    assert billed(settled) == [30]


def test_two_home_objects_do_not_wait_for_each_other(home):
    with home.locked(), Home(home.path).scratch() as folder:
        home.clear_debris()
        assert folder.is_dir()


def test_a_copy_reads_only_its_own_files(settled, short, tmp_path, tieout):
    copy = Home(shutil.copytree(settled.path, tmp_path / "copy"))
    tieout(copy, "runs")
    shutil.rmtree(settled.path)
    assert billed(copy) == [15]


def test_damaged_derived_files_are_rebuilt(settled):
    for name in ("tieout.duckdb", "index/runs.parquet", "index/state.json", "index/reconciled/empty/findings.parquet"):
        (settled.path / name).write_text("damaged")
        refresh_home(settled)
        assert billed(settled) == [15]


@pytest.mark.slow
def test_a_reconciliation_catches_up_and_is_rebuilt(home, publish_day, tmp_path):
    load_files(home, [day_file(tmp_path / "first.csv", 100)])
    findings = home.index / "reconciled" / publish_day(home).run_id / "findings.parquet"
    refresh_home(home)
    # As if `tieout load` had died before it reconciled.
    load_files(home, [write_rows(tmp_path / "iso.csv", [row("BADayMarketServicesAmount", 17, ba="SC", baa="CISO")])])
    for damage in (lambda: None, lambda: shutil.rmtree(home.index), lambda: findings.write_text("damaged")):
        damage()
        verify.discard_damaged_reconciliations(home)
        refresh_home(home)
        assert connect().read_parquet(str(findings)).select("reported").fetchall() == [(17,)]


def test_a_newer_format_is_refused_by_every_command(settled, tmp_path, monkeypatch):
    from tieout.cli import tieout as group

    (settled.path / "format.json").write_text('{"format_version": 99}')
    monkeypatch.setenv("TIEOUT_HOME", str(settled.path))
    before = {path: path.stat().st_mtime_ns for path in settled.path.rglob("*")}
    day = ["--date", DAY]
    arguments = dict.fromkeys(["run", "statement", "reconcile", "rulings"], day) | {
        "load": [str(tmp_path / "first.csv")],
        "explain": ["DALoadSchedule", *day],
        "export": [*day, "--out", str(tmp_path / "out.csv")],
        "diff": [*day, "initial", "T9B"],
        **{name: [] for name in ("demo", "runs", "verify", "docs")},
    }
    for name in arguments.keys() & set(COMMANDS):
        with pytest.raises(TieoutError, match="storage format 99"):
            group([name, *arguments[name]], standalone_mode=False)
    assert {path: path.stat().st_mtime_ns for path in settled.path.rglob("*")} == before


def test_a_closed_pipe_and_ctrl_c_end_quietly(settled, tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    process = start(settled, "runs", stdout=writer)
    os.close(writer)
    assert (process.communicate()[1], process.returncode) == ("", 141)
    with settled.locked():  # Keeps the run from getting anywhere.
        process = start(settled, "run", "--date", DAY, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        assert "Settling" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert ("Traceback" in process.communicate()[1], process.returncode) == (False, 130)


def test_verify_names_each_damaged_file(settled, tieout, tmp_path):
    for megawatts in (200, 300):
        load_files(settled, [day_file(tmp_path / "more.csv", megawatts)])
    assert "Every file matches" in tieout(settled, "verify").stdout
    run = list_runs(settled)[0]
    part, record = next(settled.loads.glob("000001/rows/*/*/*.parquet")), settled.loads / "000001" / "load.json"
    table, plan, stray = (run.folder / name for name in ("da_load_schedule.parquet", "plan.json.gz", "stray"))
    table.write_text("damaged")
    export = ("export", "--date", DAY, "--determinant", "DALoadSchedule", "--out", tmp_path / "out.csv")
    assert "tieout verify" in tieout(settled, *export, status=2).stderr
    part.write_text("damaged")
    stray.touch()
    plan.unlink()
    record.write_text(record.read_text().replace('"initial"', '"T9B"'))
    shutil.rmtree(settled.loads / "000002")
    report = tieout(settled, "verify", "--recompute", status=1).stdout
    states = {part: "changed", table: "changed", record: "changed", stray: "unexpected", plan: "missing"}
    for path, state in {**states, settled.loads / "000002": "missing"}.items():
        assert f"{path}: {state}" in report
    with pytest.raises(TieoutError, match="Load 2 is missing"):
        read_ledger(settled)


def test_recompute_uses_the_inputs_as_they_stood_and_sees_a_wrong_table(settled, tieout, tmp_path):
    load_files(settled, [day_file(tmp_path / "second.csv", 200)])
    run = list_runs(settled)[0]
    assert verify.recompute_problems(settled, run) == []
    table, record = run.folder / "da_load_schedule.parquet", run.record
    connect().sql(f"select * replace (value + 1 as value) from {run.table(table.stem)}").write_parquet(f"{tmp_path}/t")
    shutil.move(tmp_path / "t", table)
    record["tables"][table.stem]["sha256"], record["code_fingerprint"] = sha256_of(table), "earlier"
    (run.folder / "run.json").write_text(json.dumps(record))
    assert verify.run_problems(settled, Run(run.folder)) == [f"{run.folder / 'run.json'}: changed"]
    (run.folder / "run.json").write_text(json.dumps({**record, publishing.SEAL: publishing.seal_of(record)}))
    report = tieout(settled, "verify", "--run", run.run_id, "--recompute", status=1).stdout
    assert f"{table}: does not reproduce" in report
    assert "Today's code differs" in report
