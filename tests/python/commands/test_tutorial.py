"""The tutorial's commands work, and print what it shows."""

import re
import shlex
import shutil

from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR

FILES = PROJECT_DIR / "docs" / "first-day"
PAGE = FILES.with_suffix(".md").read_text(encoding="utf-8")


def test_your_first_day(tmp_path, monkeypatch, tieout):
    monkeypatch.chdir(shutil.copytree(FILES, tmp_path / "first-day"))
    home = Home(tmp_path / "first-day" / "warehouse")
    steps = "".join(re.findall(r"```console\n(.*?)```", PAGE, re.DOTALL)).split("$ tieout ")[1:]
    for command, *shown in map(str.splitlines, steps):
        result = tieout(home, *shlex.split(command), status=int("dispute.xlsx" in command))
        assert set(shown) <= set((result.stdout + result.stderr).splitlines()), result.stdout
    # 60 x 30 + 90 x 42.5 + 120 x 80 + 60 x 55, against the 17,565 that was reported first.
    assert re.search(r"6011 .* -18,525\.00 +-17,565\.00 +960\.00", "".join(steps))
    assert (FILES / "schedule.yml").read_text(encoding="utf-8") in PAGE
