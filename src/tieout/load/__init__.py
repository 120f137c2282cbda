"""Reading and checking users' files."""

from tieout.load.command import LoadReport, load_files

__all__ = ["LoadReport", "load_files"]
