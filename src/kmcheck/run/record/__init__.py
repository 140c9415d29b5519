"""Turn the outcomes and findings of a run into its record, the content of report.json."""
