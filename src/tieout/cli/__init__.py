"""The `tieout` command. Each subcommand is a module of this package, imported only when it is used."""

import importlib
import io
import os
import sys

import click

from tieout.core.errors import FAILURES, TieoutError, arose_from, describe_failure
from tieout.core.progress import say

COMMANDS = (
    "demo",
    "template",
    "map",
    "load",
    "loads",
    "withdraw",
    "coverage",
    "run",
    "statement",
    "explain",
    "reconcile",
    "findings",
    "sufficiency",
    "market",
    "export",
    "diff",
    "deadlines",
    "dispute",
    "invoices",
    "journal",
    "close",
    "customers",
    "rulings",
    "runs",
    "verify",
    "sample",
    "dashboard",
    "docs",
)


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"tieout.cli.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except (KeyboardInterrupt, BrokenPipeError) as error:
            raise SystemExit from error  # On to main(): click would exit with 1, which here means a failed rule.


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="tieout")
def tieout() -> None:
    """Shadow settlement for the California ISO's Extended Day-Ahead Market.

    All state lives under $TIEOUT_HOME (default ./warehouse). Exit status: 0 done; 1 a business rule failed,
    or differences were found; 2 bad input or usage.
    """


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # A name that the terminal cannot show must not end the command.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        try:
            tieout(prog_name="tieout")
        finally:
            sys.stdout.flush()
    except BaseException as error:
        # The statuses are those of the shell.
        if arose_from(error, KeyboardInterrupt):
            sys.exit(130)
        if arose_from(error, BrokenPipeError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes once more as it exits.
            sys.exit(141)
        if not isinstance(error, FAILURES):
            raise
        say(f"Error: {describe_failure(error)}")
        sys.exit(getattr(error, "exit_status", TieoutError.exit_status))
