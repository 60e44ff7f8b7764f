"""The default solvers, one algorithm a file. They know integers, not names or options.

`u, w` are vertices of the pattern and `v, x` of the host. Sets of vertices are integers used as bit sets.
Start reading at `least_deficit`, `most_vertices`, `copies` or `least_union`: each sets some engines to take turns.
"""
