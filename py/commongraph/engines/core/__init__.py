"""What every solver builds on.

`digraph` is the graph as the engines see it, with the `numbering` of its labels, and `bits` holds sets of its vertices.
The `board` lets engines take turns and share what they find. `bounds` and `filters` rule things out without a search,
`twins` finds the symmetries that are cheap to find, and `fingerprint` tells copies apart.
"""
