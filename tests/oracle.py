"""The six answers straight from their definitions, by trying everything. Shares no code with the solvers."""

from itertools import combinations, count, permutations


def partial_mappings(n, m):
    for size in range(min(n, m) + 1):
        for tails in combinations(range(n), size):
            for heads in permutations(range(m), size):
                yield dict(zip(tails, heads))


def kept(g, h, f):
    return sum(min(k, h.count(f[u], f[w])) for u, w, k in g.edges if u in f and w in f)


def common_edges(g, h):
    return max(kept(g, h, f) for f in partial_mappings(g.vertices, h.vertices))


def supergraph(g, h):
    return g.edge_count + h.edge_count - common_edges(g, h)


def distance(g, h, costs=(1, 1, 1, 1)):
    def cost(f):
        shared = kept(g, h, f)
        counts = h.vertices - len(f), g.vertices - len(f), h.edge_count - shared, g.edge_count - shared
        return sum(price * number for price, number in zip(costs, counts))

    return min(map(cost, partial_mappings(g.vertices, h.vertices)))


def is_connected(g, vertices):
    reached = set(list(vertices)[:1])
    for _ in vertices:
        reached |= {w for u in reached for w in vertices if g.count(u, w) or g.count(w, u)}
    return len(reached) == len(vertices)


def common_induced(g, h, connected=False):
    return max(
        len(f)
        for f in partial_mappings(g.vertices, h.vertices)
        if all(g.count(u, w) == h.count(f[u], f[w]) for u in f for w in f) and (not connected or is_connected(g, f))
    )


def identity(g, f, distinct):
    """What two copies share when they count as one."""
    if distinct == "mappings":
        return tuple(f)
    if distinct == "vertices":
        return frozenset(f)
    return frozenset(f), frozenset((f[u], f[w], k) for u, row in enumerate(g.rows) for w, k in row.items())


def copies(g, h, distinct="mappings", induced=False):
    cells = [(u, w) for u in range(g.vertices) for w in range(g.vertices)]
    fits = (lambda a, b: a == b) if induced else (lambda a, b: a <= b)
    return len(
        {
            identity(g, f, distinct)
            for f in permutations(range(h.vertices), g.vertices)
            if all(fits(g.count(u, w), h.count(f[u], f[w])) for u, w in cells)
        }
    )


def extension(g, h, wanted=1, distinct="mappings"):
    """(added vertices, added edges)."""
    for order in count(h.vertices):
        mappings = list(permutations(range(order), g.vertices))
        if len({identity(g, f, distinct) for f in mappings}) >= wanted:
            break

    def lacking(f):
        cells = {((f[u], f[w]) if g.directed else tuple(sorted((f[u], f[w])))): k for u, w, k in g.edges}
        have = {cell: h.count(*cell) if max(cell) < h.vertices else 0 for cell in cells}
        return frozenset((cell, k - have[cell]) for cell, k in cells.items() if k > have[cell])

    choices = sorted({(identity(g, f, distinct), lacking(f)) for f in mappings}, key=lambda c: sum(k for _, k in c[1]))
    best = float("inf")

    def choose(start, taken, union):
        nonlocal best
        if sum(union.values()) >= best:
            return
        if len(taken) == wanted:
            best = sum(union.values())
            return
        for i, (name, cells) in enumerate(choices[start:], start):
            if name not in taken:
                choose(i + 1, taken | {name}, union | {cell: max(k, union.get(cell, 0)) for cell, k in cells})

    choose(0, frozenset(), {})
    return order - h.vertices, best
