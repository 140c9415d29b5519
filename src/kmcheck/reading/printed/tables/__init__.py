"""Turn a grid of cells into claims. Nothing here knows of file formats.

In: a `Grid`, with the titles and notes that `surroundings` finds around it. Out: a `Passage`, with
a claim for each result and the spans of the numbers that only label results.

Read `table` first, and then `panel`, which calls the stages in their order:

1. `structure/` finds the header, the columns and the rows, and the headings over each cell.
2. `meaning/` tells which number of a cell is which, and what quantity it is.
3. `attribution/` tells whose it is: its endpoint, arm and subgroup, and what it is compared with.
4. `notes/` reads what titles, headings and footnotes state of the method.

`number_sorter` and `claim_maker` put their findings together. `cell_meaning` combines the words of
several headings, and serves all the stages.
"""
