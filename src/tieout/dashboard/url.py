"""Widgets and links whose state is the URL, so that any view can be bookmarked."""

import json
from collections.abc import Collection, Mapping
from datetime import date
from pathlib import Path
from typing import Any
from urllib.parse import urlencode
from uuid import uuid4

import streamlit as st

EARLIEST, LATEST = date(2000, 1, 1), date(2100, 12, 31)
FILTERS = ("from", "to", "version", "coordinator", "area", "as_of")
TREE = ("tree", "at", "all_rows")
PINNED = "pinned"


def _run_script(script: str) -> None:
    st.html(f"<script>{script}</script>", unsafe_allow_javascript=True)


def follow_links() -> None:
    st.session_state[PINNED] = {}
    _run_script(Path(__file__).with_name("links.js").read_text(encoding="utf-8"))


def pin(name: str, value: str) -> None:
    """Writes a default date or number into the address. st.query_params would add a step that Back cannot pass."""
    st.session_state[PINNED][name] = value
    if st.query_params.get(name) != value:
        _run_script(
            f"{{const url = new URL(location); url.searchParams.set({json.dumps(name)}, {json.dumps(value)}); "
            f"history.replaceState(history.state, '', url)}} // {uuid4()}"  # Streamlit runs only a script that is new.
        )


def address(page: str, **choices: object) -> str:
    """Another view, with the same filters."""
    kept = {name: st.query_params.get(name) for name in FILTERS}
    return _address({"page": page, **kept, **choices})


def here(**choices: object) -> str:
    """This view, with some other choices and without the tree that is open."""
    return _address({**st.query_params.to_dict(), **st.session_state[PINNED], **dict.fromkeys(TREE), **choices})


def _address(choices: Mapping[str, object]) -> str:
    return "?" + urlencode({name: value for name, value in choices.items() if value}, doseq=True)


def date_in_url(name: str) -> date | None:
    """Also of a value that starts with a date, such as a finding's."""
    try:
        value = date.fromisoformat(st.query_params.get(name, "")[:10])
    except ValueError:
        return None
    return value if EARLIEST <= value <= LATEST else None


def _arguments(name: str, value: object) -> dict[str, Any]:
    def store() -> None:
        if chosen := st.session_state[name]:
            st.query_params[name] = str(chosen)
        else:
            st.query_params.pop(name, None)

    st.session_state[name] = value
    return {"key": name, "on_change": store}


def bound(name: str, options: Collection[str], default: str) -> dict[str, Any]:
    """The arguments that tie a widget to a URL parameter. A value that is no option gives the default."""
    wanted = st.query_params.get(name)
    return _arguments(name, wanted if wanted in options else default)


def choose(label: str, name: str, options: Mapping[str, str], default: str | None = None) -> str:
    """One of the keys, by default the first. A select box shows its options as plain text."""
    arguments = bound(name, options, default or next(iter(options)))
    return str(st.selectbox(label, list(options), format_func=lambda key: options.get(key, key), **arguments))


def choose_date(label: str, name: str, default: date) -> date:
    arguments = _arguments(name, date_in_url(name) or default)
    chosen = st.date_input(label, min_value=EARLIEST, max_value=LATEST, format="YYYY-MM-DD", **arguments)
    return chosen if isinstance(chosen, date) else default
