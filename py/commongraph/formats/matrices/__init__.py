"""Adjacency matrices: with sizes or without, typed, printed by a program, typeset or in a spreadsheet."""
