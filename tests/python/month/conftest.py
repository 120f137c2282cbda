import shutil

import pytest
from books import FIRST, SECOND, Office, rate, schedule

from tieout.core.home import Home


@pytest.fixture(scope="session")
def two_days(tmp_path_factory, tieout, publish_day):
    """On each day, at $0.10: $600 for TOWN in hour 18, and $400 for MILL in hour 19."""
    office = Office(Home(tmp_path_factory.mktemp("two_days") / "home"), tieout)
    rows = [
        each
        for day in (FIRST, SECOND)
        for each in (rate(day, "0.10"), schedule(day, "TOWN", 18, 6000), schedule(day, "MILL", 19, 4000))
    ]
    office.load("inputs", *rows)
    for day in (FIRST, SECOND):
        publish_day(office.home, day)
    return office.home.path


@pytest.fixture
def office(two_days, tmp_path, tieout):
    """A copy, so each test also shows that a home can be moved."""
    return Office(Home(shutil.copytree(two_days, tmp_path / "home")), tieout)


@pytest.fixture
def empty_office(home, tieout):
    return Office(home, tieout)
