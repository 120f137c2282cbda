"""What transmission customers are billed: the checks before it is shown, and each customer's workbook."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.files import fingerprint
from tieout.core.sql import literal, sql_file
from tieout.metadata.iso_codes import charge_names
from tieout.month.dates import listed_days
from tieout.month.gaps import billing_gaps, missing_days, worded
from tieout.month.totals import money, summed, total
from tieout.published.books import Books, Row, of_coordinator
from tieout.workbook.columns import CHARGE_CODE, TRADE_DATE
from tieout.workbook.provenance import SIGNS
from tieout.workbook.sheets import Column, Sheet

AMOUNTS = tuple(money(f"{name}_amount", name.capitalize()) for name in ("previous", "current", "net"))
CHARGE, METHOD = Column("charge_name", "Charge"), Column("method", "Method")
VERSIONS = (Column("previous_statement", "Previous version"), Column("statement", "Version"))
DAY_COLUMNS = (TRADE_DATE, *VERSIONS, *AMOUNTS, Column("is_accrual", "Accrual"), Column("is_stale", "Stale"))
LONGEST_NAME = 80
VERSION_KEY = "trade_date, business_associate, statement"


def customers_of(books: Books, ba: str | None, customer: str | None = None) -> dict[str, set[str]]:
    """By coordinator, the names of its customers."""
    found: dict[str, set[str]] = {}
    tables = (books.table("customer_shares"), books.source("customer_demand"))
    for row in books.fetch(" union ".join(f"select business_associate, customer from {each}" for each in tables)):
        if ba in (None, entity := row["business_associate"]):
            found.setdefault(entity, set()).update({row["customer"]} - {entity})
    if not found:
        raise TieoutError(
            f"No customer{f' of {ba}' if ba else ''} is loaded. `tieout template customer_shares` and "
            "`tieout template customer_demand` give the files' columns."
        )
    if customer is not None and customer not in (known := set().union(*found.values())):
        raise TieoutError(f"There is no customer {customer!r}.{did_you_mean(customer, known)}")
    return {
        entity: names & {customer} if customer else names
        for entity, names in found.items()
        if customer in (None, *names)
    }


def check_passing_on(books: Books, days: Sequence[date], entities: Sequence[str], where: str = "true") -> list[str]:
    """Refuses lines that cannot be passed on. Returns warnings, which are for the entity and not for its customers."""
    whose = f"({' or '.join(map(of_coordinator, entities))})"
    books.require("shares_do_not_exceed_one", where=whose)
    rows = books.rows("pass_through_gaps", f"{whose} and {where}")
    if errors := worded([row for row in rows if row["is_error"]]):
        advice = ["`tieout template pass_through_rules` writes example rules to edit and load."] * ("no_rule" in errors)
        raise TieoutError("\n  ".join(["Not every line can be passed on.", *errors.values(), *advice]))
    books.require("customers_add_up_to_the_line", where=f"{whose} and {where}")
    current = {
        (row["trade_date"], row["statement"]) for row in books.rows("billed_versions", f"recency = 1 and {whose}")
    }
    notes = [gap.text for gap in billing_gaps(books, days, entities)]
    notes += worded([row for row in rows if (row["trade_date"], row["statement"]) in current]).values()
    short = books.fetch(sql_file(__file__, "short_demand", demand=books.table("customer_demand"), whose=whose))
    return notes + [
        f"{row['customer']!r} lacks hours of demand that other customers have, and so takes no share of them: "
        f"{listed_days(row['dates'])}."
        for row in short
    ]


def statement_query(books: Books, ba: str | None, customer: str | None) -> str:
    own = "true" if customer is None else f"customer = {literal(customer)} and not is_kept"
    return (
        f"select * from {books.table('customer_statements')} where {of_coordinator(ba)} and {own} "
        "order by is_kept, customer, trade_date, business_associate, charge_code"
    )


def statement_sheets(books: Books, days: Sequence[date], entities: Sequence[str], customer: str) -> list[Sheet]:
    names = charge_names()
    own = f"customer = {literal(customer)} and ({' or '.join(map(of_coordinator, entities))})"
    lines = books.rows("customer_statements", f"{own} and not is_kept", "trade_date, business_associate, charge_code")
    lines = [line | {"charge_name": names.get(line["charge_code"], "")} for line in lines]
    notes = missing_days(books, days, entities)
    for state, text in (("is_accrual", "Not yet billed by the ISO, and so an estimate"), ("is_stale", "Stale")):
        if marked := [line["trade_date"] for line in lines if line[state]]:
            notes.append(f"{text}: {listed_days(marked)}.")
    facts = [
        ["Customer statement"],
        ["Customer", customer],
        ["From", ", ".join(entities)],
        ["Trade dates", listed_days(days)],
    ]
    whole = {"trade_date": "Total", **total(lines, AMOUNTS)}
    in_current = f"semi join (from {books.table('billed_versions')} where recency = 1) using ({VERSION_KEY})"
    resources = books.fetch(
        f"select resource, charge_code, share, sum(amount) as amount from {books.table('customer_parts')} {in_current} "
        f"where {own} and method = 'direct' group by all order by all"
    )
    demand = books.fetch(
        "select trade_date, sum(metered_demand) as metered, sum(measured_demand) as measured "
        f"from {books.table('customer_demand')} {in_current} where {own} group by all order by all"
    )
    return [
        replace(summed("Summary", [CHARGE_CODE, CHARGE], lines, AMOUNTS), facts=facts, notes=[*notes, SIGNS]),
        summed("Days", [TRADE_DATE, *VERSIONS], lines, AMOUNTS),
        Sheet(
            "Lines", [TRADE_DATE, CHARGE_CODE, METHOD, *DAY_COLUMNS[1:], Column("run_id", "Run")], lines, total=whole
        ),
        Sheet(
            "Resources",
            [
                Column("resource", "Resource"),
                CHARGE_CODE,
                Column("share", "Share"),
                money("amount", "Current, unrounded"),
            ],
            resources,
        ),
        Sheet("Demand", [TRADE_DATE, Column("metered", "Metered (MWh)"), Column("measured", "Measured (MWh)")], demand),
    ]


def file_names(customers: Sequence[str], period: str) -> dict[str, str]:
    """Safe on every system, and different also where letter case does not count."""
    plain = {name: re.sub(r"[^\w-]+", "_", name)[:LONGEST_NAME].strip("_-") for name in customers}
    counts = Counter(stem.casefold() for stem in plain.values())
    return {
        name: f"{period}_{stem}{f'_{fingerprint(name)[:6]}' * (counts[stem.casefold()] > 1 or not stem)}.xlsx"
        for name, stem in plain.items()
    }


def explained_parts(books: Books, customer: str, where: str, version: str) -> list[Row]:
    """Each of the customer's lines, with its rule and its `parts`."""
    own = f"{where} and customer = {literal(customer)}"
    lines = books.fetch(
        "select lines.*, charges.amount as charged "
        f"from (from {books.table('customer_charges')} where {own} and {version}) as charges "
        f"join {books.table('pass_through_lines')} as lines using ({VERSION_KEY}, charge_code) "
        "order by all"
    )
    parts = books.rows("customer_parts", own, "is_rest, resource, baa, trading_hour")
    keys = ("business_associate", "statement", "charge_code")
    return [line | {"parts": [part for part in parts if all(part[key] == line[key] for key in keys)]} for line in lines]
