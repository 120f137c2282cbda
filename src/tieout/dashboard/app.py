"""The script that Streamlit runs afresh for every change on a page."""

import streamlit as st

from tieout.core.errors import FAILURES, describe_failure
from tieout.core.home import Home
from tieout.dashboard import energy, runs, statement, sufficiency, variances
from tieout.dashboard.database import Database, open_database
from tieout.dashboard.filters import choose_filters
from tieout.dashboard.url import bound

PAGES = {
    "statement": statement.show,
    "variances": variances.show,
    "energy": energy.show,
    "sufficiency": sufficiency.show,
    "runs": runs.show,
}
STYLE = """<style>
.stMainBlockContainer {padding: 2rem 2.5rem}
[data-testid="stMetricValue"] {font-size: 1.6rem}
.stCode code {font-size: 0.75rem}
</style>"""
NOTHING_PUBLISHED = (
    "Nothing is published yet. Settle your own day with `tieout run FILE --date YYYY-MM-DD`, or a synthetic one with "
    "`tieout demo`. Then reload this page."
)


def _show_page(database: Database) -> None:
    with st.sidebar:
        st.header("Tieout")
        names = {name: name.title() for name in PAGES}
        page = st.radio("Page", list(PAGES), format_func=names.__getitem__, **bound("page", PAGES, "statement"))
    st.title(names[page])
    filters = choose_filters(database)
    PAGES[page](database, filters)


def main() -> None:
    st.set_page_config(page_title="Tieout", layout="wide")
    st.html(STYLE)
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
