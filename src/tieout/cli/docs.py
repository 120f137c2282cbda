import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, open_home
from tieout.errors import TieoutError
from tieout.files import replacing
from tieout.progress import say
from tieout.settle.dbt_process import run_dbt


@click.command()
@click.option("--out", type=OUTPUT_FILE, help="Write one static .html file instead of serving.")
@click.option("--port", type=click.IntRange(0, 65535), default=8080, show_default=True)
def command(out: Path | None, port: int) -> None:
    """Serve the dbt docs, with every formula and its lineage, on 127.0.0.1."""
    home = open_home()
    with home.scratch() as scratch:
        say("Generating the docs.")
        if failure := run_dbt(home, ["docs", "generate", "--static"], scratch / "target"):
            raise TieoutError(f"The docs could not be generated. {failure}")
        page = scratch / "target" / "static_index.html"
        if out:
            with replacing(out) as draft:
                shutil.copyfile(page, draft)
            say(f"Wrote {out}.")
            return
        (scratch / "site").mkdir()
        page.rename(scratch / "site" / "index.html")
        handler = partial(SimpleHTTPRequestHandler, directory=str(scratch / "site"))
        with ThreadingHTTPServer(("127.0.0.1", port), handler) as server:
            say(f"Serving the docs at http://127.0.0.1:{server.server_port}. Press Ctrl+C to stop.")
            server.serve_forever()
