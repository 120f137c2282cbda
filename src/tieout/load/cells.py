"""SQL that reads one cell's text. Each gives null where the text is not what it should be.

A plain cast would be too forgiving: DuckDB reads '1.5' as the integer 2, and '1_000' and 'nan' as numbers.
"""

from tieout.store.layout import OPEN_END

NUMBER = r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?"


def text(cell: str) -> str:
    return f"nullif(trim({cell}), '')"


def number_text(cell: str) -> str:
    """The number in the one spelling that is safe to cast."""
    return f"case when regexp_full_match({cell}, '{NUMBER}') then {cell} end"


def whole_number(cell: str) -> str:
    return rf"case when regexp_full_match({cell}, '\d{{1,4}}') then cast({cell} as integer) end"


def date(cell: str) -> str:
    return rf"case when regexp_full_match({cell}, '\d{{4}}-\d\d-\d\d') then try_cast({cell} as date) end"


def end_date(cell: str) -> str:
    return f"case when lower({cell}) = 'open' then date '{OPEN_END}' else {date(cell)} end"
