"""The input store: an append-only ledger of loads, and the rows that hold on a day."""
