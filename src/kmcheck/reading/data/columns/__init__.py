"""The columns of a data file."""
