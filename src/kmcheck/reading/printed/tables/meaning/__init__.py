"""Tell what each number of a panel is: which number of its cell, and of which quantity.

In: the rows and columns of `structure`. Out: a `ResultNumber` for each number, and its quantity.
Read `headed_cells` first, then `shapes` and `measures`. `placeholders` and `relevance` set aside
what is no survival result, and `scales` settles percentages and censored ends.
"""
