"""Which names are probably one name, typed again or saved by a spreadsheet."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterator
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal

MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?"
MONTHS = MONTH[1 : MONTH.index(")")].split("|")
NUMBER = re.compile(r"\+?(\d{1,3}(,\d{3})+|\d+)(\.\d*)?(e[+-]?\d{1,3})?")
EXPONENT = re.compile(r"\d([.,]\d+)?e[+-]\d{2,3}")
SPREADSHEET_DIGITS = 15
SPREADSHEET_EPOCH = date(1899, 12, 30)
# A date without a year is given the current one. As day numbers, these are the years 2020 to 2040.
RECENT_DAYS = range(43_831, 51_502)

Form = tuple[object, ...]


def near_matches(given: Collection[str], known: Collection[str]) -> set[tuple[str, str]]:
    """Each given name, with every other given or known name that it nearly matches."""
    names = {*given, *known}
    folded = {name: unicodedata.normalize("NFKC", name).casefold().replace("\u200b", "") for name in names}
    digits = {len(_number(text).as_tuple().digits) for text in folded.values() if EXPONENT.fullmatch(text)}
    written, saved = defaultdict(list), defaultdict(list)
    for name, text in folded.items():
        for form in _written_forms(text):
            written[form].append(name)
        for form in _saved_forms(text, digits):
            saved[form].append(name)
    # Two names that a spreadsheet would merely save alike, such as 1-2 and 2-1, are no match.
    pairs = {(a, b) for form, alike in written.items() for a in alike for b in (*alike, *saved[form]) if a != b}
    return {(a, b) for pair in pairs for a, b in (pair, pair[::-1]) if a in given}


def loose_matches(given: Collection[str], known: Collection[str]) -> set[tuple[str, str]]:
    """Also apart from dashes, underscores and the zeros before any number. Such names more often really differ."""
    alike = defaultdict(list)
    for name in {*given, *known}:
        alike[tuple(re.findall(r"[1-9]\d*|0(?!\d)|[^\W\d_]", name.casefold())) or name].append(name)
    return {(a, b) for names in alike.values() for a in names if a in given for b in names if a != b}


def _number(text: str) -> Decimal:
    return Decimal(text.replace(",", "." if EXPONENT.fullmatch(text) else ""))


def _written_forms(text: str) -> Iterator[Form]:
    """What is left of a name without its slips, and the number or date that it shows."""
    for joined in {"".join(text.split()), "_".join(text.split())}:
        yield "text", re.sub(r"^'?0+(?=\w)|^'|\.0+$", "", joined)
    if EXPONENT.fullmatch(text):
        yield "rounded", len(_number(text).as_tuple().digits), _number(text)
    if EXPONENT.fullmatch(text) or NUMBER.fullmatch(text):
        yield "number", _number(text)
    day = text.removesuffix(" 00:00:00").removesuffix(" 0:00")
    if re.fullmatch(r"\d{5}", day) and int(day) in RECENT_DAYS:
        day = str(SPREADSHEET_EPOCH + timedelta(int(day)))
    if re.fullmatch(rf"\d{{4}}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d{{4}}|\d\d?-{MONTH}(-\d\d)?|{MONTH}-\d\d", day):
        yield from _dates(day, is_saved=True)


def _saved_forms(text: str, digits: Collection[int]) -> Iterator[Form]:
    """What a spreadsheet may make of a name."""
    if NUMBER.fullmatch(text):
        for count in digits:
            yield "rounded", count, Context(count, ROUND_HALF_UP).plus(_number(text))
        if text.isdecimal() and len(text) > SPREADSHEET_DIGITS:
            yield "number", Decimal(text[:SPREADSHEET_DIGITS].ljust(len(text), "0"))
    if re.fullmatch(rf"\d{{1,4}}([-/]\d{{1,4}}){{1,2}}|\d\d?[- ]?{MONTH}|{MONTH}[- ]?\d{{1,4}}", text):
        yield from _dates(text, is_saved=False)


def _dates(text: str, is_saved: bool) -> Iterator[Form]:
    """A month with its day or its year, in every order in which the text can be read."""
    named = re.search(MONTH, text)
    numbers = [int(digits) for digits in re.findall(r"\d+", text)]
    if named:
        readings = [(MONTHS.index(named[1]) + 1, *numbers)]
    elif numbers[0] > 31:
        readings = [(*numbers[1:], numbers[0])]
    else:
        readings = [tuple(numbers), (numbers[1], numbers[0], *numbers[2:])]
    for month, second, *year in readings:
        if month <= 12:
            yield "date", month, second % 100
            if is_saved and year and second == 1:  # 3-45 is saved as the first of March 1945.
                yield "date", month, year[0] % 100
