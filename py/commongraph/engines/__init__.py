"""The default solvers. They know integers, not names or options.

`core/` has what all share. Each other folder is a solver, entered through its `__init__.py`, which says how its
engines cooperate. A solver builds only on those before it: `copies`, `induced`, `overlap`, `connected`, `extension`.

`u, w` are vertices of the pattern and `v, x` of the host. Sets of vertices are integers used as bit sets.
docs/architecture.md defines the few words that are our own.
"""
