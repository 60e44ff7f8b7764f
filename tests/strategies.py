"""Small random graphs for property tests."""

from hypothesis import strategies as st

from commongraph import Graph

PALETTES = [(0, 1), (0, 0, 0, 1), (0, 1, 1, 1), (0, 0, 1, 2, 3), (0, 0, 1, 7, 999_999, 1_000_000), (0, 2, 4)]


@st.composite
def graphs(draw, most=5, least=0, directed=True, palette=None):
    n = draw(st.integers(least, most))
    palette = palette or draw(st.sampled_from(PALETTES))
    loops = draw(st.booleans())
    rng = draw(st.randoms(use_true_random=True))
    cells = [(u, v) for u in range(n) for v in range(n) if (directed or u <= v) and (loops or u != v)]
    return Graph(n, [(u, v, rng.choice(palette)) for u, v in cells], directed=directed)


@st.composite
def pairs(draw, g_most=5, h_most=5, least=0):
    """Two graphs, both directed or both undirected, mostly with the same multiplicities."""
    directed = draw(st.booleans())
    palette = draw(st.sampled_from([*PALETTES, None]))
    return draw(graphs(g_most, least, directed, palette)), draw(graphs(h_most, least, directed, palette))


@st.composite
def engine_pairs(draw, g_most, h_most, light=False):
    """A pattern with vertices, and a host that is no smaller. `light` keeps the multiplicities small."""
    directed = draw(st.booleans())
    palette = draw(st.sampled_from([p for p in [*PALETTES, range(0, 4000, 37)] if max(p) < 5 or not light]))
    g = draw(graphs(g_most, 1, directed, palette))
    return g, draw(graphs(h_most, g.vertices, directed, palette))


@st.composite
def twinned_pairs(draw):
    """Like `engine_pairs`, but each graph is a small one with its vertices blown up into twins."""
    directed, rng = draw(st.booleans()), draw(st.randoms(use_true_random=True))
    palette = draw(st.sampled_from([(0, 1), (0, 0, 1, 2)]))

    def blown_up(n):
        kinds = [rng.randrange(3) for _ in range(n)]
        between = [[rng.choice(palette) for _ in range(3)] for _ in range(3)]
        loops = [rng.choice((0, 0, 0, 1)) for _ in range(3)]
        ends = (lambda a, b: (a, b)) if directed else (lambda a, b: sorted((a, b)))
        cells = [(u, v, *ends(kinds[u], kinds[v])) for u in range(n) for v in range(n) if directed or u <= v]
        return Graph(n, [(u, v, loops[a] if u == v else between[a][b]) for u, v, a, b in cells], directed=directed)

    n = draw(st.integers(2, 5))
    return blown_up(n), blown_up(draw(st.integers(n, 6)))


@st.composite
def circulant_pairs(draw):
    """Graphs with symmetries that are not twins: a ring with chords, and perhaps a vertex apart or joined to all."""
    directed, rng = draw(st.booleans()), draw(st.randoms(use_true_random=True))

    def ring(order):
        n = order - rng.randrange(2)
        edges = [(u, (u + jump) % n) for jump in rng.sample(range(1, n), rng.randint(1, 2)) for u in range(n)]
        return Graph(order, edges + [(n, u) for u in range(n * (order - n) * rng.randrange(2))], directed=directed)

    n = draw(st.integers(4, 5))
    return ring(n), ring(draw(st.integers(n, 6)))


@st.composite
def labelled_pairs(draw, g_most=4, h_most=5, least=0, nested=False):
    """Multigraphs with loops, and labels on vertices, edges or both. `nested`: H has room for all of G, by label."""
    rng = draw(st.randoms(use_true_random=True))
    directed, density = rng.random() < 0.5, rng.choice([0.25, 0.5, 0.8])
    of_vertices = rng.choice([[None], "aab", ["a", None], "abc"])
    of_edges = rng.choice([[None], "xxy", ["x", None], "xyz"])
    counts, loops = rng.choice([[1], [1, 1, 2], [1, 2, 3]]), rng.choice([0, 0.3])

    def graph(labels):
        n = len(labels)
        pairs = [(u, v) for u in range(n) for v in range(n) if directed or u <= v]
        pairs = [(u, v) for u, v in pairs if rng.random() < (loops if u == v else density)]
        edges = [(u, v, 1, rng.choice(of_edges)) for u, v in pairs for _ in range(rng.choice(counts))]
        return Graph(n, edges, directed=directed and not symmetric, labels=labels)

    symmetric = directed and rng.random() < 0.2
    ours = rng.choices(of_vertices, k=rng.randint(least, g_most))
    theirs = rng.choices(of_vertices, k=rng.randint(least, h_most))
    if nested:
        theirs = ours + theirs[len(ours) :]
        rng.shuffle(theirs)
    g, h = graph(ours), graph(theirs)
    return (g.as_directed(), h.as_directed()) if symmetric else (g, h)


@st.composite
def pinned_pairs(draw, g_most=4, h_most=5, least=0, nested=False, most_pins=2, equal=True):
    """As `labelled_pairs`, with a list of pins: of vertices with equal labels, unless `equal` is off."""
    g, h = draw(labelled_pairs(g_most, h_most, least, nested))
    rng, pins = draw(st.randoms(use_true_random=True)), {}
    for u in rng.sample(range(g.vertices), min(g.vertices, rng.choice([0, *range(most_pins + 1)]))):
        free = [v for v in range(h.vertices) if v not in pins.values() and (not equal or g.labels[u] == h.labels[v])]
        if free:
            pins[u] = rng.choice(free)
    return g, h, list(pins.items())
