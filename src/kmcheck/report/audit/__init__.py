"""Report an audit: the audited files go in; a JSON record, text, Markdown and a page come out.

Read `record.py` first. It makes the record, and everything else is made from that. The words for
a finding are in `finding_words.py`, and those that all the reports share in `words.py`.
"""
