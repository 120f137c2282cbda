"""The text of each ruling, read from the page that states it."""

import re

from tieout.core.project import PROJECT_DIR

RULINGS_PAGE = PROJECT_DIR / "docs" / "rulings.md"
TABLE_ROW = re.compile(r"^\| ([A-Z]+\d+) \| (.+) \|$", re.MULTILINE)
SWITCH_ROW = re.compile(r"^\| `(\w+)` \| `\w+` \| (.+) \| (.+) \| (\w+) \|$", re.MULTILINE)
SECTION = re.compile(r"^### ([A-Z]+\d+) .+\n\n((?:.+\n)+)", re.MULTILINE)
LINK = re.compile(r"\[([^\]]+)\]\([^)]+\)")


def read_rulings() -> dict[str, str]:
    """Markdown by id: a table row, or a section's first paragraph. Links are dropped, as they point at files."""
    page = RULINGS_PAGE.read_text(encoding="utf-8")
    found = [*TABLE_ROW.findall(page), *SECTION.findall(page)]
    return {ruling: LINK.sub(r"\1", " ".join(text.split())) for ruling, text in found}


def read_switches() -> dict[str, list[str]]:
    """By switch, what its readings `formula` and `rule` mean, and its ruling."""
    return {switch: cells for switch, *cells in SWITCH_ROW.findall(RULINGS_PAGE.read_text(encoding="utf-8"))}
