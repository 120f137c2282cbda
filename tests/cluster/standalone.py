"""A standalone Spark master and its workers, on loopback only."""

import json
import os
import signal
import socket
import subprocess
import time
from contextlib import suppress
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pyspark

from tieout.spark.setup import LOOPBACK


def free_port():
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return str(probe.getsockname()[1])


def wait_until(condition, seconds=300):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "Gave up waiting."
        time.sleep(0.2)


class Cluster:
    def __init__(self, folder):
        self.folder, self.port, self.web_port = folder, free_port(), free_port()
        self.address, self.processes, self.workers = f"spark://{LOOPBACK}:{self.port}", [], []

    def _start(self, role, *arguments):
        home = Path(pyspark.__file__).parent
        environment = {"SPARK_HOME": str(home), "SPARK_LOCAL_IP": LOOPBACK, "SPARK_LOCAL_DIRS": str(self.folder)}
        environment["SPARK_MASTER_OPTS"] = "-Dspark.master.rest.enabled=false"
        with (self.folder / f"{role}{len(self.processes)}.log").open("w") as log:
            process = subprocess.Popen(
                [home / "bin" / "spark-class", f"org.apache.spark.deploy.{role}", "--host", LOOPBACK, *arguments],
                env={**os.environ, **environment},
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,  # So that a worker can be killed with its executors, as when a machine dies.
            )
        self.processes.append(process)
        return process

    def start_master(self):
        self._start("master.Master", "--port", self.port, "--webui-port", self.web_port)
        wait_until(lambda: self.state().get("status") == "ALIVE")

    def start_workers(self, count):
        while len(self.workers) < count:
            size = ["--cores", "1", "--memory", "2g", "--work-dir", self.folder / f"work{len(self.processes)}"]
            self.workers.append(self._start("worker.Worker", *size, "--webui-port", free_port(), self.address))
        wait_until(lambda: self.state().get("aliveworkers") == count)

    def state(self):
        with suppress(OSError, ValueError):
            return json.load(
                build_opener(ProxyHandler({})).open(f"http://{LOOPBACK}:{self.web_port}/json/", timeout=10)
            )
        return {}

    def kill(self, process):
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
        self.workers = [worker for worker in self.workers if worker is not process]
