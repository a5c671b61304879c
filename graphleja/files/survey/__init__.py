"""A sheet as a saved sample: `write_sheet` and `read_sheet`."""
