"""Chooses how each table of a load is read: by the user's mapping, as a price download, or as a determinant file."""

from dataclasses import replace

from tieout.core.sql import Connection
from tieout.load.cell_table import Table
from tieout.load.columns import Layout, StandardLayout
from tieout.load.download_headers import holds_prices, is_download
from tieout.load.downloads import download_layout
from tieout.load.mapping import MappedLayout
from tieout.load.mapping.numbering import renumber
from tieout.load.mapping.schema import Time, with_numbering
from tieout.load.mapping.steps import Steps
from tieout.load.options import ReadOptions


def layout_of(connection: Connection, table: Table, options: ReadOptions) -> Layout:
    given = options.layout
    if given is None and is_download(table.header):
        return download_layout(connection, table, options)
    if isinstance(given, MappedLayout) and holds_prices(table.header) and not given.fits(table):
        layout = download_layout(connection, table, options)
        return replace(layout, notes=[*layout.notes, f"read as a price download, without {given.mapping.name}."])
    return given(connection, table) if given else _plain_layout(connection, table, options)


def _plain_layout(connection: Connection, table: Table, options: ReadOptions) -> Layout:
    layout, time = StandardLayout()(connection, table), with_numbering(Time(), options.hours)
    if time.hours != "clock":
        return replace(layout, numbering=time.numbering)
    steps = Steps(layout.query, dict(layout.cells))
    renumber(connection, steps, time, options)
    return replace(layout, query=steps.query, cells=steps.finished(options.null), numbering=time.numbering)
