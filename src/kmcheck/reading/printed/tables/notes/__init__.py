"""Read the words around a table's results: its titles, headings and footnotes.

In: those texts. Out: what they state of the method, which binds the audit, and an account of the
numbers in them. Read `footnotes` first, then `statements`. `directions` and `study_facts` read
particular statements, and `titles` gathers what holds for a whole table. `label_numbers` and
`heading_numbers` tell labels from results. `program_results` and `sizes` make claims of the results
that stand outside the body.
"""
