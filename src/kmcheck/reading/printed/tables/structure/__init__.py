"""Find how a grid is laid out: its header, its columns and rows, and the headings over each cell.

In: a `Grid`. Out: panels, each with its `TableColumn`s and `HeadedRow`s. Read `bands` first, and
then `columns`, `key_columns` and `rows`. The last two share `heading_owner`. `stacked_rows`,
`causes` and `adjusted_effects` each serve one kind of table.
"""
