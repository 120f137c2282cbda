"""Reading and checking users' files."""

from tieout.load.command import load_files
from tieout.load.report import LoadReport

__all__ = ["LoadReport", "load_files"]
