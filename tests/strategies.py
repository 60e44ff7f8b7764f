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
