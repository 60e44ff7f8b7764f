"""Molecules: atoms labelled by element, and bonds labelled 1, 2, 3 or aromatic, however they were spelled."""
