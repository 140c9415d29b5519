"""Tell whose a number is: its endpoint, arm and subgroup, and what it is compared with.

In: the numbers of a panel with their headings. Out: a `Curve` or a `Contrast` for each cell. Read
`arms` first. It asks `row_roles` what the names of rows are, and `contrasts` builds on it. All
take their direction from words and layout, and never from the values.
"""
