"""The value that raw data give for each kind of printed number."""
