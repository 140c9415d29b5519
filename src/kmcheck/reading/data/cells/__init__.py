"""The cells of a data file."""
