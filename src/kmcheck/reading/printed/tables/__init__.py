"""From a grid to claims, by its structure. Nothing here knows of formats.

`bands` finds the header, body and footnotes, and `columns` and `rows` the headings over each cell.
`saying` and `slots` tell which number is which, and `entries` gives each all that is known of it.
`measures` says what it is, `sides` whose it is, `methods` how it was made, and `table` joins them.
"""
