from pathlib import Path

import click

from tieout.cli.options import OUTPUT_FILE, open_home
from tieout.core.files import replacing
from tieout.core.progress import say
from tieout.site.page import site_page
from tieout.site.server import page_server


@click.command()
@click.option("--out", type=OUTPUT_FILE, help="Write one static .html file instead of serving.")
@click.option("--port", type=click.IntRange(0, 65535), default=8080, show_default=True)
def command(out: Path | None, port: int) -> None:
    """Serve the dbt docs, with every formula and its lineage, on 127.0.0.1."""
    home = open_home()
    if out:
        with replacing(out) as draft:
            draft.write_bytes(site_page(home))
        say(f"Wrote {out}.")
        return
    with page_server(site_page(home), port) as server:
        say(f"Serving the docs at http://127.0.0.1:{server.server_port}. Press Ctrl+C to stop.")
        server.serve_forever()
