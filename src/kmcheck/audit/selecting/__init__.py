"""Match the words of a document to rows and columns of the raw data."""
