"""Find the cells in which two result tables differ."""
