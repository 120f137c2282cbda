"""Two statements side by side."""

from tieout.core.sql import sql_file

LINE_KEYS = "business_associate, baa, charge_code"


def compared_lines(previous: str, current: str) -> str:
    """A select over two tables of statement lines.

    A line that is absent is 0. One that is not verifiable has a null amount, and so a null net.
    """
    return sql_file(__file__, "compared_lines", keys=LINE_KEYS, previous=previous, current=current)
