"""The first stage of reading a sentence: its text goes in, and its phrases come out.

`tokens` cuts a paragraph into sentences of numbers, signs and words. `glossary` gives each word its
kind. The rules in `grammar` then join tokens into phrases, such as an interval or a p-value, and
`contents` says what each phrase holds. Read `grammar.py` first.
"""
