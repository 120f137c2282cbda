"""Open shadow settlement for the California ISO's Extended Day-Ahead Market. From Python, use `Warehouse`."""

from typing import TYPE_CHECKING, Any

from tieout import aliases

if TYPE_CHECKING:
    from tieout.notebook import TieoutError, Warehouse

__all__ = ["TieoutError", "Warehouse"]
aliases.install()


def __getattr__(name: str) -> Any:
    """Imported on first use, so that the command line does not pay for it."""
    if name not in __all__:
        raise AttributeError(f"module 'tieout' has no attribute {name!r}")
    from tieout import notebook

    return getattr(notebook, name)
