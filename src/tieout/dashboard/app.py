"""The script that Streamlit runs afresh for every change on a page."""

from pathlib import Path

import streamlit as st

from tieout.core.errors import FAILURES, describe_failure
from tieout.core.home import Home
from tieout.dashboard import (
    customers,
    disputes,
    energy,
    market,
    month,
    overview,
    runs,
    statement,
    sufficiency,
    tree,
    variances,
)
from tieout.dashboard.database import Database, open_database
from tieout.dashboard.filters import choose_filters
from tieout.dashboard.url import bound, follow_links

PAGES = {
    "overview": overview.show,
    "statement": statement.show,
    "variances": variances.show,
    "disputes": disputes.show,
    "month": month.show,
    "customers": customers.show,
    "energy": energy.show,
    "sufficiency": sufficiency.show,
    "market": market.show,
    "runs": runs.show,
}
STYLE = f"<style>{Path(__file__).with_name('style.css').read_text(encoding='utf-8')}</style>"
NOTHING_PUBLISHED = (
    "Nothing is published yet. Settle your own day with `tieout run FILE --date YYYY-MM-DD`, or a synthetic one with "
    "`tieout demo --full`. Then reload this page."
)


def _show_page(database: Database) -> None:
    with st.sidebar:
        st.header("Tieout")
        names = {name: name.title() for name in PAGES}
        arguments = bound("page", PAGES, "statement" if "code" in st.query_params else "overview")
        page = st.radio("Page", list(PAGES), format_func=names.__getitem__, label_visibility="collapsed", **arguments)
    st.title(names[page])
    filters = choose_filters(database)
    PAGES[page](database, filters)
    tree.show_if_asked(database, filters)


def main() -> None:
    st.set_page_config(page_title="Tieout", layout="wide", initial_sidebar_state=240)
    st.html(STYLE)
    follow_links()
    try:
        home = Home()
        if home.database.exists():
            with open_database(home) as database:
                if database.values("select count(*) from marts.runs")[0]:
                    _show_page(database)
                    return
        st.title("Tieout")
        st.info(NOTHING_PUBLISHED)
        st.text(f"The home is {home.path}")
    except FAILURES as error:
        st.error("This page cannot be shown. `tieout verify` checks the home's files.")
        st.text(describe_failure(error))


main()
