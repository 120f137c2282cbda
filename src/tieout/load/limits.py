"""Sizes past which a file is refused. docs/input-format.md states them; a whole-market day is a CSV of 2.5 GB."""

GIGABYTE = 10**9
LARGEST_FILE = 50 * GIGABYTE  # Also for what an archive expands to.
LONGEST_LINE = 100_000
MOST_COLUMNS = 1_000
MOST_MEMBERS = 10_000
DEEPEST_ARCHIVE = 2
DEEPEST_ELEMENT = 50
# Real files shrink some 10 to 60 times. Small ones are exempt, since they can do no harm.
HIGHEST_EXPANSION = 200
EXPANSION_EXEMPT = 50 * 10**6
# A workbook's text is held in memory while it is read.
LARGEST_SHARED_STRINGS = 200 * 10**6
HEADER_SEARCH_ROWS = 50
