"""What can be asked and how it is answered in words: the catalog, the checks of a question, and the sentences."""
