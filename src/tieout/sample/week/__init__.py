"""One EDAM entity's synthetic week, as the files that it would hold."""
