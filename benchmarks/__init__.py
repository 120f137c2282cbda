"""Measures Tieout against plain yardsticks. Run it with `make bench`, on Linux."""
