"""Published runs, and what reads them."""
