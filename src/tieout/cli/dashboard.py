import socket
from importlib.util import find_spec
from pathlib import Path

import click

from tieout.cli.options import open_home
from tieout.core.errors import TieoutError
from tieout.core.progress import say

APP = Path(__file__).parents[1] / "dashboard" / "app.py"
# Given as options, which outrank any Streamlit settings of the user's.
SETTINGS = {
    "browser.gatherUsageStats": "false",
    "server.headless": "true",
    "server.showEmailPrompt": "false",
    "server.fileWatcherType": "none",
    "global.developmentMode": "false",
    "logger.hideWelcomeMessage": "true",
    "runner.magicEnabled": "false",
    "client.toolbarMode": "minimal",
    "client.showErrorLinks": "false",
    "theme.light.primaryColor": "#2563a8",
    "theme.dark.primaryColor": "#5b9be0",
}


@click.command()
@click.option("--port", type=click.IntRange(1, 65535), default=8501, show_default=True)
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="The IPv4 address to listen on. There is no login."
)
def command(port: int, host: str) -> None:
    """Serve the dashboard to a browser: what needs attention, and what each charge is made of."""
    if not all(map(find_spec, ("streamlit", "altair", "pandas"))):
        raise TieoutError("The dashboard is an optional extra. In a clone, install it with: pip install '.[dashboard]'")
    open_home()
    try:
        with socket.create_server((host, port)) as probe:
            address = probe.getsockname()[0]
    except OSError as error:
        raise TieoutError(f"Cannot listen on {host}, port {port}: {error.strerror}. Try --port or --host.") from error
    settings = [*SETTINGS.items(), ("server.address", address), ("browser.serverAddress", address)]
    if address.startswith("127."):
        # Otherwise a web site could point its own name at this machine and read the pages.
        settings += [("server.allowedHosts", name) for name in (address, "localhost")]
    else:
        say("Warning: there is no login. Anyone who can reach this address sees every coordinator's data.")
    from streamlit.web.cli import main

    options = [f"--{name}={value}" for name, value in [*settings, ("server.port", port)]]
    say(f"Serving the dashboard at http://{address}:{port}. Press Ctrl+C to stop.")
    main(["run", str(APP), *options], standalone_mode=False)
