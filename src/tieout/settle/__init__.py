"""Settling one day: the request, the working database, dbt, and replays of its SQL."""
