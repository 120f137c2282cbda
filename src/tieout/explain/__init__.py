"""The tree of formulas and values behind a number."""
