"""The files of particular programs and collections: those that are read, and those refused by name."""
