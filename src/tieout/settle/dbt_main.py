"""dbt's command line, as a child that ends with its parent: a killed `tieout run` must not publish later."""

import gc
import os
import sys
import threading

# dbt keeps most of what it allocates, so at Python's default of 700 the collector scans it again and again for nothing.
ALLOCATIONS_PER_COLLECTION = 200_000


def end_with_parent() -> None:
    def wait() -> None:
        os.read(sys.stdin.fileno(), 1)  # The parent writes nothing, so this returns only when it is gone.
        os._exit(2)

    threading.Thread(target=wait, daemon=True).start()


if __name__ == "__main__":
    end_with_parent()
    gc.disable()
    from dbt.cli.main import cli

    gc.freeze()
    gc.set_threshold(ALLOCATIONS_PER_COLLECTION)
    gc.enable()
    try:
        cli(prog_name="dbt")
    finally:
        gc.freeze()  # Spares the collections at exit.
