"""What OASIS and the gridstatus library call their columns, markets and components."""

import re
from collections.abc import Sequence

# The start of the determinants' names, and what the sources call that market.
MARKETS = {
    "HourlyNodalDayAhead": ("DAM", "DAY_AHEAD_HOURLY"),
    "Nodal15MFMM": ("RTPD", "REAL_TIME_15_MIN"),
    "Nodal5MRTD": ("RTM", "RTD", "REAL_TIME_5_MIN"),
}
# The end of their names, and the component's LMP_TYPE, its XML item and its column in gridstatus.
COMPONENTS = {
    "LMP": ("LMP", "LMP_PRC", "lmp"),
    "MECPrice": ("MCE", "LMP_ENE_PRC", "energy"),
    "TotalMCCPrice": ("MCC", "LMP_CONG_PRC", "congestion"),
    "MCLPrice": ("MCL", "LMP_LOSS_PRC", "loss"),
    "TotalMGCPrice": ("MGHG", "LMP_GHG_PRC", "ghg"),
}
OASIS_STARTS = ("intervalstarttimegmt", "intervalstartgmt")
# Normalised headers for each role. Of several that a file has, the first counts.
HEADERS = {
    "start": (*OASIS_STARTS, "intervalstartutc", "intervalstart", "intervalstartlocal", "time"),
    "end": ("intervalendtimegmt", "intervalendgmt", "intervalendutc", "intervalend", "intervalendlocal"),
    "node": ("node", "nodeid", "nodeidxml", "pnoderesmrid", "resourcename", "location"),
    "market": ("marketrunid", "mkttype", "market"),
    "type": ("lmptype",),
    "item": ("xmldataitem", "dataitem"),
    "value": ("mw", "prc", "value"),
    "report": ("report",),
    **{column: (column,) for _, _, column in COMPONENTS.values()},
}
NOT_NEEDED = ("oprdt", "oprhr", "oprinterval", "grptype", "pos", "group", "locationtype")


def column_names(header: Sequence[str]) -> list[str]:
    return [re.sub(r"[\W_]", "", cell.rpartition("/")[2]).lower() for cell in header]


def is_download(header: Sequence[str]) -> bool:
    """Any OASIS report counts, so that one without prices is refused as what it is."""
    names = set(column_names(header))
    is_gridstatus = {"market", "location", "lmp"} <= names and not names.isdisjoint(HEADERS["start"])
    return is_gridstatus or not names.isdisjoint(OASIS_STARTS)


def holds_prices(header: Sequence[str]) -> bool:
    return is_download(header) and not {"lmptype", "lmp", "dataitem"}.isdisjoint(column_names(header))
