"""Read one raw cell as a number, a date, a status or the name of a group.

A cell goes in and its value comes out. `UnreadableCell` is raised if it has none, and
`AmbiguousCell` if it has two. Each reader learns from the whole column what one cell leaves open,
such as whether 1,234 has a decimal comma. Read `text.py` first.
"""
