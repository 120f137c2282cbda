"""Widgets whose state is the URL, so that any view can be bookmarked."""

from collections.abc import Collection, Mapping
from datetime import date
from typing import Any

import streamlit as st

EARLIEST, LATEST = date(2000, 1, 1), date(2100, 12, 31)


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
    try:
        value = date.fromisoformat(st.query_params.get(name, ""))
    except ValueError:
        value = default
    arguments = _arguments(name, value if EARLIEST <= value <= LATEST else default)
    chosen = st.date_input(label, min_value=EARLIEST, max_value=LATEST, format="YYYY-MM-DD", **arguments)
    return chosen if isinstance(chosen, date) else default
