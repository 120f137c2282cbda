"""Excel workbooks that people send on."""
