"""Columns that several sheets share."""

from tieout.metadata.catalog import ATTRIBUTES
from tieout.workbook.sheets import Column

TRADE_DATE = Column("trade_date", "Trade date")
DETERMINANT = Column("determinant", "Determinant")
UNIT = Column("unit", "Unit")
CHARGE_CODE = Column("charge_code", "Charge code")
ISO_CODES = Column("iso_codes", "ISO codes")
DOCUMENT = Column("document", "Follows")
NOTE = Column("note", "Note", hide_if_empty=True, wraps=True)
COORDINATOR = Column("business_associate", "Coordinator")
VERSION = Column("statement", "Version")
LINE_KEYS = (COORDINATOR, Column("baa", "Area"), CHARGE_CODE)
SOURCE = (Column("source_file", "File"), Column("source_line", "Line"))

_HEADINGS = {
    "trading_hour": "Hour",
    "trading_interval": "Interval",
    "business_associate": "Coordinator",
    "baa": "Area",
}
ROW_KEYS = tuple(
    Column(key, _HEADINGS.get(key, key.replace("_", " ").capitalize()), hide_if_empty=True)
    for key in (*ATTRIBUTES, "charge_code", "trading_hour", "trading_interval")
)
