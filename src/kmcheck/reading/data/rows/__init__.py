"""The rows of a data file."""
