"""The tutorials' commands work, and print what they show."""

import re
import shlex
import shutil

import pytest

from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR


@pytest.fixture
def follow(tmp_path, monkeypatch, tieout):
    def follow_page(name, status_of):
        files = PROJECT_DIR / "docs" / name
        page = files.with_suffix(".md").read_text(encoding="utf-8")
        monkeypatch.chdir(shutil.copytree(files, tmp_path / name))
        steps = "".join(re.findall(r"```console\n(.*?)```", page, re.DOTALL)).split("$ tieout ")[1:]
        for command, *shown in map(str.splitlines, steps):
            result = tieout(Home(tmp_path / name / "warehouse"), *shlex.split(command), status=status_of(command))
            assert set(shown) <= set((result.stdout + result.stderr).splitlines()), result.stdout
        return page

    return follow_page


def test_your_first_day(follow, tmp_path):
    page = follow("first-day", lambda command: int("dispute.xlsx" in command))
    # 60 x 30 + 90 x 42.5 + 120 x 80 + 60 x 55, against the 17,565 that was reported first.
    assert re.search(r"6011 .* -18,525\.00 +-17,565\.00 +960\.00", page)
    assert (tmp_path / "first-day/schedule.yml").read_text(encoding="utf-8") in page


def test_closing_a_month(follow, tmp_path):
    statuses = {"close --month 2026-06": 2, "reconcile --month 2026-06": 1, "invoices --month 2026-06": 1}
    follow("closing-a-month", lambda command: statuses.get(command, 0))
    assert len(list((tmp_path / "closing-a-month/statements").iterdir())) == 3
