"""The layout of a page."""
