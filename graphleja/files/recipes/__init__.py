"""The options that a sheet records, and the graph and plan that they stand for."""
