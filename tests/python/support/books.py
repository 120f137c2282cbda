"""Small files and readings for the tests of a month."""

import csv
from decimal import Decimal

import duckdb
from openpyxl import load_workbook

FIRST, SECOND = "2026-06-29", "2026-06-30"
HEADERS = {
    "inputs": "determinant,trade_date,trading_hour,business_associate,resource,resource_type,baa,value",
    "lines": "trade_date,business_associate,baa,charge_code,amount",
    "invoices": "invoice,trade_date,statement,charge_code,amount",
    "rules": "charge_code,method,start_date,end_date",
    "shares": "resource,customer,share,start_date",
    "demand": "trade_date,trading_hour,customer,metered_demand,measured_demand",
}


def schedule(day, resource, hour, megawatts):
    return f"DALoadSchedule,{day},{hour},UTILITY,{resource},LOAD,CISO,-{megawatts}"


def rate(day, value):
    return f"CAISOGMCMarketServicesChargeRate,{day},,,,,,{value}"


class Office:
    """An analyst's commands on one home, with files beside it."""

    def __init__(self, home, tieout):
        self.home, self._tieout, self.folder = home, tieout, home.path.parent

    def __call__(self, *arguments, status=0):
        result = self._tieout(self.home, *arguments, status=status)
        return result.stdout + result.stderr

    def load(self, kind, *rows, options=(), status=0):
        path = self.folder / "file.csv"
        path.write_text("\n".join([HEADERS.get(kind, kind), *rows, ""]), encoding="utf-8")
        return self("load", path, *options, status=status)

    def bill(self, statement, amount, *options, day=FIRST, code=4560):
        return self.load("lines", f"{day},UTILITY,CISO,{code},{amount}", options=["--statement", statement, *options])

    def table(self, *arguments, columns, status=0):
        """These columns of the command's CSV file, joined by spaces."""
        self(*arguments, "--out", self.folder / "out.csv", status=status)
        with (self.folder / "out.csv").open(encoding="utf-8-sig", newline="") as file:
            return [" ".join(row[name] for name in columns.split()).strip() for row in csv.DictReader(file)]

    def view(self, query):
        with duckdb.connect(self.home.database, read_only=True) as client:
            rows = client.sql(query).fetchall()
        return [tuple(float(cell) if isinstance(cell, Decimal) else cell for cell in row) for row in rows]

    def seed(self, name, *rows):
        (self.home.path / "seeds").mkdir(exist_ok=True)
        (self.home.path / "seeds" / f"{name}.csv").write_text("\n".join(rows), encoding="utf-8")

    @property
    def entries(self):
        return len(list((self.home.path / "loads").iterdir()))


def sheets(path):
    return {sheet.title: list(sheet.values) for sheet in load_workbook(path)}
