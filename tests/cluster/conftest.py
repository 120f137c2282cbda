"""A master and two workers, which are stopped when the tests end."""

from pathlib import Path

import pytest
from standalone import Cluster

from tieout.core.home import Home
from tieout.core.project import PROJECT_DIR
from tieout.spark.setup import require_spark


def pytest_addoption(parser):
    parser.addoption("--case", type=Path, default=PROJECT_DIR / "tests" / "cases" / "ordinary")


@pytest.fixture(scope="session")
def master(tmp_path_factory):
    cluster = Cluster(tmp_path_factory.mktemp("cluster"))
    require_spark(Home(cluster.folder))
    try:
        cluster.start_master()
        yield cluster
    finally:
        for process in cluster.processes:
            cluster.kill(process)


@pytest.fixture
def cluster(master):
    master.start_workers(2)
    return master
