"""Large graphs travel in pieces, and their pictures are worked out in slices."""

from browser.pairs import TRIANGLE


def test_a_value_with_long_lists_is_the_same_after_travelling_in_pieces(bench):
    travel = """async ({ takeApart, joined, parsed }) => {
        const main = document.querySelector("[type=module]").src;
        const { atOnce, STRIDE } = await import(new URL("model/gradual.js", main));
        const list = (length) => Array.from({ length }, (_, i) => [i, '"$&"', null]);
        const value = { a: [list(2 * STRIDE), list(STRIDE + 1)], b: list(STRIDE), name: "list 0", none: "" };
        const pieces = atOnce(takeApart(value));
        const [whole, back] = [JSON.stringify(value), JSON.stringify(atOnce(parsed(pieces)))];
        return [Object.keys(pieces.lists).length, joined(pieces) === whole, back === whole];
    }"""
    assert bench.run("solver/pieces.js", travel) == [2, True, True]


def test_a_large_graph_is_answered_whole_and_gives_way_to_the_next(bench):
    arcs = [f"{u} {(u + k) % 400}" for u in range(400) for k in range(1, 81)]
    bench.option("Time limit", 0.1)
    bench.ask("supergraph")
    bench.fill(h="a")
    bench.upload(("large.txt", "\n".join(arcs).encode()))
    assert bench.answer() == (len(arcs), True)
    assert bench.hook("picture").get_attribute("data-drawn") == "0"
    bench.ask("distance")
    bench.fill(TRIANGLE)
    assert bench.answer() == (5, True)
