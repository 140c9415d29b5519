"""The formats of a data file."""
