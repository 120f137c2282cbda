"""Ours against reported values, down to the root cause."""
