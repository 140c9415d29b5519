"""Read the words around a table's results: its titles, headings and footnotes.

In: those texts. Out: what they state of the method, which binds the audit, and an account of the
numbers in them. Read `footnotes` first, then `statements`. `directions` and `study_facts` read
particular statements, `label_numbers` tells labels from results, and `program_results` and `sizes`
make claims of the results that stand outside the body.
"""
