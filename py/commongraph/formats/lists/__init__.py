"""Lists of edges or of neighbours, in plain text."""
