"""Put results into words and files: a job's findings go in, and text, JSON and pages come out.

There is a folder for each command. Read `audit/` first, as it is the shortest way from a record to
its reports. `shared/` keeps users' text as text and draws curves, and `templates/` holds the pages.
"""
