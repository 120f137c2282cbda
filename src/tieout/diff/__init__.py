"""What changed between two runs of a day, and which inputs caused it."""
