"""SQL that reads one cell's text. Each gives null where the text is not what it should be.

A plain cast would be too forgiving: DuckDB reads '1.5' as the integer 2, and '1_000' and 'nan' as numbers.
Each tries the plain spelling first, so that a clean file does not pay for the others.
"""

from tieout.core.sql import literal
from tieout.store.layout import OPEN_END

# What spreadsheets and web pages leave around a cell, besides the spaces that trim() takes by itself.
PADDING = " \t\r\n\u00a0\u2007\u202f\u200b\ufeff"
EXPONENT = r"([eE][+-]?\d{1,3})?"
# 1,234 and 1.234 read differently on the two sides of the Atlantic.
TWO_READINGS = r"[+-]?[1-9]\d{0,2}%s\d{3}"
MIDNIGHT = r"[ T]+(0?0:00(:00(\.0+)?)?|12:00(:00)? ?[aA][mM]) ?(Z|UTC|[+-]0[078](:?00)?)?$"
ISO_DATE = r"\d{4}-\d\d-\d\d"
YEAR_FIRST_DATE = r"\d{4}[-/.]\d{1,2}[-/.]\d{1,2}"
SERIAL_DATE = r"\d{5}([.,]0+)?"  # Days as a spreadsheet counts them.
NUMERIC_DATE = r"(\d{1,2})[/.-](\d{1,2})[/.-](\d{4})|(\d{1,2})[/.](\d{1,2})[/.](\d\d)"
NAMED_MONTH_FORMATS = [f"{day} {year}" for year in ("%y", "%Y") for day in ("%d %b", "%b %d", "%d %B", "%B %d")]


def _matches(cell: str, pattern: str) -> str:
    return f"regexp_full_match({cell}, {literal(pattern)})"


def text(cell: str, null: str | None = None) -> str:
    trimmed = f"nullif(trim({cell}, {literal(PADDING)}), '')"
    return trimmed if null is None else f"nullif({trimmed}, {literal(null)})"


def bare_number(cell: str) -> str:
    """Without a currency sign or grouping spaces, and with its sign in front: ($1 234.50) becomes -1234.50."""
    steps = [
        (r"[\x{2212}\x{2013}]", "-"),
        (r"^\$\s*[-\x{2014}]$|^[-\x{2014}]\s*\$$", "0"),  # The accounting format's zero.
        (r"^([-+(]?)\s*\$\s*", r"\1"),
        (r"\s*\$(\)?)$", r"\1"),
        (r"^\(\s*\$?([^-+)]*?)\s*\)$|^([^-+]*)-$", r"-\1\2"),
        *[(r"^([-+]?\d+)[ '\x{a0}\x{202f}\x{2009}\x{2019}](\d{3})\b", r"\1\2")] * 3,
    ]
    for pattern, replacement in steps:
        cell = f"regexp_replace({cell}, {literal(pattern)}, {literal(replacement)})"
    return cell


def has_decimal_mark(bare: str, mark: str) -> str:
    """Whether a bare number is well formed if `mark` is its decimal mark, and the other one groups thousands."""
    point, group = (r"\.", ",") if mark == "." else (",", r"\.")
    return _matches(bare, rf"[+-]?((\d+|[1-9]\d{{0,2}}({group}\d{{3}})+)({point}\d*)?|{point}\d+){EXPONENT}")


def number_text(cell: str, marks: str) -> str:
    """The number in the one spelling that is safe to cast.

    `marks` is the file's decimal mark, or ".," if that is open: a number with two readings is then none.
    """
    plain = rf"[+-]?\d+(\.\d+)?{EXPONENT}" if marks == "." else r"[+-]?\d+"
    readings = {".": "replace(bare, ',', '')", ",": "replace(replace(bare, '.', ''), ',', '.')"}
    cases = [f"when {has_decimal_mark('bare', mark)} then {readings[mark]}" for mark in marks]
    if len(marks) > 1:
        cases.insert(0, f"when {_matches('bare', TWO_READINGS % '[.,]')} then null")
    # The list gives the bare number a name without computing it for every row.
    return (
        f"case when {_matches(cell, plain)} then {cell} "
        f"else list_transform([{bare_number(cell)}], lambda bare: case {' '.join(cases)} end)[1] end"
    )


def whole_number(cell: str) -> str:
    """An hour or interval: 18, 18.0 or HE18."""
    spelled = literal(r"^(?i:HE ?)?(\d{1,4})([.,]0{1,2}|\.0+)?$")
    return (
        f"case when {cell} is null then null when {_matches(cell, '[0-9]{1,4}')} then cast({cell} as integer) "
        f"else try_cast(regexp_extract({cell}, {spelled}, 1) as integer) end"
    )


def date_parts(cell: str) -> str:
    """The three numbers of a date such as 6/15/2026, as a list; otherwise null."""
    day = f"regexp_replace({cell}, {literal(MIDNIGHT)}, '')"
    return f"case when {_matches(day, NUMERIC_DATE)} then cast(regexp_split_to_array({day}, '[/.-]') as integer[]) end"


def date(cell: str, order: str | None = None) -> str:
    """Without an `order`, a date that could be month first or day first is none."""
    evident = "case when p[1] > 12 then false when p[2] > 12 or p[1] = p[2] then true end"
    month_first = evident if order is None else order == "mdy"
    numeric = (
        f"list_transform([{date_parts(cell)}], lambda p: try_cast(p[3] + if(p[3] < 100, 2000, 0) || '-' || "
        f"case {month_first} when true then p[1] || '-' || p[2] when false then p[2] || '-' || p[1] end as date))[1]"
    )
    named = "trim(regexp_replace(regexp_replace(day, '^[A-Za-z]+day,? ', ''), '[-/,. ]+', ' ', 'g'))"
    others = f"""case
        when {_matches("day", YEAR_FIRST_DATE)} then try_cast(translate(day, '/.', '--') as date)
        when {_matches("day", "[0-9]{8}")} then cast(try_strptime(day, '%Y%m%d') as date)
        when {_matches("day", SERIAL_DATE)} then date '1899-12-30' + cast(left(day, 5) as integer)
        when regexp_matches(day, '[A-Za-z]') then cast(try_strptime({named}, {NAMED_MONTH_FORMATS}) as date)
        else {numeric} end"""
    return (
        f"case when {cell} is null then null when {_matches(cell, ISO_DATE)} then try_cast({cell} as date) "
        f"else list_transform([regexp_replace({cell}, {literal(MIDNIGHT)}, '')], lambda day: {others})[1] end"
    )


def end_date(cell: str, order: str | None = None) -> str:
    return f"case when lower({cell}) = 'open' then date '{OPEN_END}' else {date(cell, order)} end"
