"""The sample never mixes with real data. Call these with the home locked."""

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.published.index import empty_index
from tieout.store.ledger import read_ledger


def refuse_real_data(home: Home) -> None:
    if any(not load.is_sample for load in read_ledger(home) if load.files):
        raise TieoutError(
            f"{home.path} holds real data, and the sample never mixes with it. Point TIEOUT_HOME at another folder "
            "for the sample, or name a loaded day: dbt build --vars '{trade_date: YYYY-MM-DD}'."
        )


def holds_sample(home: Home) -> bool:
    return any(load.is_sample for load in read_ledger(home))


def remove_sample(home: Home) -> None:
    with home.scratch() as bin_folder:
        empty_index(home)  # First, so that no view is ever left over files that are gone.
        # The loads go last: after a crash, they still mark the home as one to be cleared.
        for folder in (home.runs, home.loads):
            if folder.exists():
                folder.rename(bin_folder / folder.name)
