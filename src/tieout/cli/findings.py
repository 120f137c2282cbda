import sys
import textwrap
from itertools import groupby
from pathlib import Path

import click

from tieout.cli.options import BA, OUTPUT_FILE, reads_run
from tieout.cli.tables import format_table
from tieout.core.progress import say
from tieout.core.sql import connect, fetch_dicts
from tieout.published.audience import Audience
from tieout.published.decisions import KINDS, PLACE, checked_note, findings_query, write_findings

ROWS_SHOWN = 10
HEADERS = dict(zip(PLACE, ["coordinator", "resource", "area", "hour", "interval", "of"], strict=True))


def _print_findings(query: str) -> None:
    numbered = (
        "select *, count(*) over (partition by determinant) as total from "
        f"(select *, row_number() over () as place from ({query})) "
        f"qualify row_number() over (partition by determinant order by place) <= {ROWS_SHOWN} order by place"
    )
    with connect() as connection:
        found = fetch_dicts(connection, numbered)
    for name, group in groupby(found, key=lambda row: row["determinant"]):
        rows = list(group)
        first = rows[0]
        click.echo(f"{first['kind'].capitalize()}: {name} ({first['requirements']})")
        click.echo(textwrap.fill(first["message"], 110) + "\n")
        columns = {key: header for key, header in HEADERS.items() if any(row[key] for row in rows)}
        if first["unit"] != "flag" or not columns:
            columns["value"] = first["unit"]
        cells = [[row[key].normalize() if key == "value" else row[key] for key in columns] for row in rows]
        click.echo(format_table(list(columns.values()), cells))
        more = first["total"] - len(rows)
        click.echo(f"And {more:,} more: --out writes them all.\n" if more else "")


@click.command()
@reads_run
@click.option("--kind", "kinds", multiple=True, type=click.Choice(KINDS), help="Only this kind. Repeatable.")
@click.option("--out", type=OUTPUT_FILE, help="Write a .csv file instead of printing.")
@BA
def command(audience: Audience, kinds: tuple[str, ...], out: Path | None) -> None:
    """List what the checks of the market's decisions found. Exits 1 if there is a violation."""
    run = audience.run
    query = findings_query(run, kinds or KINDS, audience.coordinator)
    if out:
        write_findings(query, out, audience)
        say(f"Wrote {out}.")
    else:
        _print_findings(query)
    with connect() as connection:
        counts = dict(connection.execute(f"select kind, count(*) from ({query}) group by kind").fetchall())
    click.echo(", ".join(f"{kind}s: {counts.get(kind, 0):,}" for kind in kinds or KINDS).capitalize() + ".")
    click.echo(textwrap.fill(checked_note(run), 110))
    sys.exit(1 if counts.get("violation") else 0)
