"""Opens the dashboard's pages, without a browser or in one, and reads what they show."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from html import unescape
from urllib.parse import parse_qs, urlsplit
from xml.etree import ElementTree

import pytest
from browser import free_port
from streamlit.testing.v1 import AppTest

from tieout.cli import dashboard


@pytest.fixture
def visit(monkeypatch):
    def open_page(home, name, **parameters):
        monkeypatch.setenv("TIEOUT_HOME", str(home.path))
        app = AppTest.from_file(str(dashboard.APP), default_timeout=120)
        app.query_params.update({"page": name, **parameters})
        app.run()
        assert not app.exception, app.exception[0].stack_trace
        assert not app.error, said(app.text)
        return app

    return open_page


def said(elements):
    return "\n".join(each.value for each in elements)


def figures(app):
    return [each.value for each in app.metric]


def html(app, kind):
    return [body for each in app.get("html") if (body := each.proto.body).startswith(f'<div class="{kind}"')]


def text(app, kind):
    """Of the blocks of one kind, such as tree, note, cards or calendar."""
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", " ".join(html(app, kind)))).split())


def _cells(app, columns, part):
    for body in html(app, "scroll"):
        found = ElementTree.fromstring(body)
        headings = [each.text for each in found.iter("th")]
        if set(columns) <= set(headings):
            return [[row[headings.index(name)] for name in columns] for row in found.iterfind(f".//{part}/tr")]
    raise AssertionError(f"No table has the columns {columns}.")


def _value(cell):
    shown = "".join(cell.itertext())
    return float(shown.replace(",", "")) if cell.get("class") == "number" else shown


def table(app, *columns, part="tbody"):
    """These columns of the first table that has them all."""
    return [tuple(map(_value, row)) for row in _cells(app, columns, part)]


def link(app, number, *columns):
    """The parameters that the link in that row of the last of these columns leads to."""
    query = parse_qs(urlsplit(_cells(app, columns, "tbody")[number][-1].find("a").get("href")).query)
    return {"name": query.pop("page")[0], **{name: each if name == "at" else each[0] for name, each in query.items()}}


@contextmanager
def serving(home):
    port = free_port()
    command = [sys.executable, "-m", "tieout", "dashboard", "--port", str(port)]
    with subprocess.Popen(command, env={**os.environ, "TIEOUT_HOME": str(home.path)}) as server:
        try:
            while True:
                assert server.poll() is None
                with socket.socket() as probe:
                    if not probe.connect_ex(("127.0.0.1", port)):
                        break
                time.sleep(0.2)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.terminate()
