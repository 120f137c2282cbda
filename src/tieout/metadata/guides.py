"""The ISO's guides, and which version of each is in force on a day (ruling G11)."""

from collections import defaultdict
from datetime import date

from tieout.core.project import seed_rows


def guide_versions() -> dict[str, list[dict[str, str]]]:
    """Each guide's rows of the seed, the oldest first."""
    versions = defaultdict(list)
    for row in sorted(seed_rows("guides"), key=lambda row: row["effective_start"]):
        versions[row["guide"]].append(row)
    return dict(versions)


def begun_by(day: date) -> dict[str, list[str]]:
    """Each guide's versions that have taken effect; the last is in force. Before them all, the first stands in."""
    return {
        guide: [row["version"] for row in rows if row["effective_start"] <= str(day) or row is rows[0]]
        for guide, rows in guide_versions().items()
    }
