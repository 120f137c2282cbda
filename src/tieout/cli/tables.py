"""Statement lines in the terminal's tables."""

from collections.abc import Mapping
from typing import Any

from tieout.core.tables import format_table
from tieout.metadata.iso_codes import IsoCodes, iso_codes

__all__ = ["format_table", "line_cells"]


def line_cells(line: Mapping[str, Any], codes: IsoCodes | None) -> list[object]:
    """What names a statement line: its coordinator, its area, and its code with the ISO's numbers."""
    return [line["business_associate"], line["baa"], (codes or iso_codes()).label(line["charge_code"])]
