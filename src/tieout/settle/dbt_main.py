"""dbt's command line, as a child that ends with its parent: a killed `tieout run` must not publish later."""

import os
import sys
import threading


def _exit_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)  # The parent writes nothing, so this returns only when it is gone.
    os._exit(2)


if __name__ == "__main__":
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    from dbt.cli.main import cli

    cli(prog_name="dbt")
