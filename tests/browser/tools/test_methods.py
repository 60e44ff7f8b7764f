"""Step through, Compare methods and the reduction from Clique, on the page."""

import json
import random

import pytest
from playwright.sync_api import expect

PATH = "3\n0 1 0\n0 0 1\n0 0 0"
HOST = "4\n0 1 0 0\n0 0 1 0\n1 0 0 1\n0 0 0 0"
FORK = "3\n0 2 1\n0 0 0\n0 0 1"
KITE = "4\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0"

WALKS = [
    ("common-edges", "brute-force", FORK, None, "trials"),
    ("supergraph", "degree-sort", FORK, None, "window"),
    ("distance", "unsorted", FORK, None, "window"),
    ("common-edges", "anneal", FORK, None, "anneal"),
    ("embed", "ullmann", PATH, "all", "candidates"),
    ("embed", "clique", PATH, "all", "product"),
    ("embed", "greedy", PATH, 2, "first-fit"),
    ("embed", "murty", PATH, 2, "ranking"),
    ("extend", "brute-force", "2\n0 2\n0 0", 2, "deficits"),
    ("extend", "greedy", FORK, 2, "best-fit"),
    ("extend", "murty", FORK, 2, "ranking"),
    ("common-induced", "mcsplit", FORK, None, "classes"),
]

WALK_WITH_A_KEY = """async (key) => {
    const read = (name) => document.querySelector(`[data-test="${name}"]`);
    const step = read("step");
    const snapshot = () => [step.textContent, read("step-mapping").dataset.mapping, read("step-state").textContent];
    const over = () => (key === "ArrowLeft" ? step.dataset.index === "0" : step.dataset.kind === "end");
    const seen = [snapshot()];
    while (!over()) {
        await new Promise((changed, failed) => {
            const observer = new MutationObserver(() => changed(observer.disconnect()));
            observer.observe(step, { attributeFilter: ["data-index"] });
            setTimeout(failed, 30000, new Error("the key did nothing"));
            document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        });
        seen.push(snapshot());
    }
    return seen;
}"""


def tangle(n, seed):
    rng = random.Random(seed)
    return "\n".join([str(n), *(" ".join(rng.choice("001") for _ in range(n)) for _ in range(n))])


def watch(bench, question, method, g=PATH, h=HOST, copies=None):
    """Open Step through; give the plain run's result."""
    bench.fill(g, h)
    bench.ask(question)
    if copies:
        bench.option("Copies", copies)
    bench.option("Method", method)
    bench.answer()
    plain = bench.state()["answer"]["result"]
    bench.hook("tool-steps").click()
    expect(bench.hook("step")).to_have_attribute("data-index", "0")
    return plain


def at(bench, index):
    expect(bench.hook("step")).to_have_attribute("data-index", str(index))


def shown_mapping(bench):
    return json.loads(bench.hook("step-mapping").get_attribute("data-mapping"))


@pytest.mark.parametrize(("question", "method", "g", "copies", "view"), WALKS, ids=[f"{w[1]}-{w[0]}" for w in WALKS])
def test_stepping_to_the_end_back_and_forwards_again_gives_the_plain_answer(bench, question, method, g, copies, view):
    plain = watch(bench, question, method, g, copies=copies)
    expect(bench.hook("step-state")).to_have_attribute("data-view", view)
    forwards, back, again = (bench.page.evaluate(WALK_WITH_A_KEY, f"Arrow{way}") for way in ("Right", "Left", "Right"))
    assert len(forwards) > 3
    assert forwards == back[::-1] == again
    assert len({state for *_, state in forwards}) > 1
    assert float(bench.hook("step").get_attribute("data-value")) == plain["value"]
    assert plain["sentence"] in bench.hook("step").inner_text()
    assert shown_mapping(bench) == plain["mappings"][-1]


def test_the_keys_step_and_jump(bench):
    plain = watch(bench, "embed", "ullmann", copies="all")
    keys = bench.page.keyboard
    for key in ["ArrowRight"] * 3 + ["ArrowLeft"]:
        keys.press(key)
    at(bench, 2)
    keys.press("Shift+ArrowRight")
    expect(bench.hook("step")).to_contain_text("Copy 1 is found")
    assert shown_mapping(bench) == plain["mappings"][0]
    bench.button("Next solution").click()
    expect(bench.hook("step")).to_contain_text("Copy 2 is found")
    keys.press("End")
    expect(bench.hook("step")).to_have_attribute("data-kind", "end")
    keys.press("Home")
    at(bench, 0)


def test_the_arrow_keys_in_a_text_box_do_not_step(bench):
    watch(bench, "embed", "ullmann")
    bench.hook("graph-g").press("ArrowRight")
    bench.button("Step forwards").click()
    at(bench, 1)


def test_play_runs_to_the_end_and_pause_holds(bench):
    watch(bench, "embed", "greedy")
    bench.button("Play").click()
    at(bench, 1)
    bench.button("Pause").click()
    expect(bench.button("Play")).to_be_visible()
    bench.hook("walk").get_by_label("Speed").select_option("20")
    bench.button("Play").click()
    expect(bench.hook("step")).to_have_attribute("data-kind", "end")
    expect(bench.button("Play")).to_be_visible()


def test_a_failed_choice_is_marked_on_both_drawings(bench):
    watch(bench, "embed", "greedy")
    bench.button("Step forwards").click()
    expect(bench.hook("step")).to_have_text("a → 1 fails: the arc a→b needs 1→3.")
    g, h = (bench.hook("walk").get_by_role("img", name=f"{label} under the partial mapping") for label in "GH")
    expect(g.locator(".arc.bad")).to_have_attribute("data-arc", "0,1")
    expect(h.locator(".arc.bad")).to_have_attribute("data-arc", "0,2")
    expect(h.locator(".vertex.matched")).to_have_attribute("data-vertex", "2")


def test_a_long_jump_can_be_stopped(bench):
    bench.fill(tangle(12, 1), tangle(12, 2))
    bench.option("Time limit", 0.1)
    bench.hook("tool-steps").click()
    at(bench, 0)
    bench.button("Last step").click()
    bench.button("Stop here").click()
    expect(bench.button("Stop here")).to_be_hidden()
    index = int(bench.hook("step").get_attribute("data-index"))
    assert index > 0
    bench.button("Step back").click()
    at(bench, index - 1)


def test_another_method_or_graph_starts_again(bench):
    watch(bench, "embed", "ullmann")
    bench.button("Step forwards").click()
    at(bench, 1)
    bench.hook("walk").get_by_role("button", name="Clique").click()
    expect(bench.hook("step")).to_contain_text("a clique of 3")
    at(bench, 0)
    bench.fill(g="2\n0 1\n0 0")
    expect(bench.hook("step")).to_contain_text("a clique of 2")
    expect(bench.hook("graph-g")).to_be_focused()


def test_graphs_too_large_to_follow_get_a_message(bench):
    bench.fill(PATH, tangle(17, 1))
    bench.hook("tool-steps").click()
    expect(bench.hook("walk-problem")).to_contain_text("H has 17 vertices, which is too large to follow")


def test_stepping_is_accessible_and_fits_a_phone(bench):
    watch(bench, "extend", "murty", FORK)
    bench.button("Next solution").click()
    expect(bench.hook("step")).to_have_attribute("data-kind", "solution")
    bench.page.set_viewport_size({"width": 390, "height": 800})
    assert bench.accessibility_faults() == []
    assert bench.page.evaluate("document.documentElement.scrollWidth") <= 390


def test_stepping_through_a_heuristic_leaves_the_question_and_its_answer_alone(bench):
    before = bench.answer(), bench.state()["options"]
    bench.hook("tool-steps").click()
    bench.button("Degree sort").click()
    expect(bench.hook("walk")).to_have_attribute("data-method", "degree-sort")
    at(bench, 0)
    bench.page.keyboard.press("Escape")
    expect(bench.hook("walk")).to_be_hidden()
    assert (bench.answer(), bench.state()["options"]) == before


def test_the_slider_and_a_clicker_move_through_a_run_of_known_length(bench):
    watch(bench, "common-edges", "brute-force", FORK)
    length = len(bench.page.evaluate(WALK_WITH_A_KEY, "PageDown"))
    bench.hook("step-slider").fill("7")
    at(bench, 6)
    expect(bench.hook("step-count")).to_have_text(f"Step 7 of {length}")
    bench.hook("step-slider").press("PageUp")
    at(bench, 5)


def test_a_link_opens_at_the_step_and_method_on_show(bench):
    bench.hook("tool-steps").click()
    bench.button("Annealing").click()
    expect(bench.hook("step-count")).not_to_contain_text("…")
    bench.hook("step-slider").fill("9")
    at(bench, 8)
    sentence = bench.hook("step").text_content()
    bench.page.evaluate("(state) => (window.shared = state)", bench.state())
    link = bench.run("state/keeping/link.js", "(link) => link.linkTo(window.shared)")
    bench.button("Unsorted").click()
    bench.fill(g=PATH)
    at(bench, 0)
    bench.page.evaluate("(link) => (location.hash = new URL(link).hash)", link)
    at(bench, 8)
    expect(bench.hook("step")).to_have_text(sentence)
    assert bench.state()["options"]["method"] == "auto"


def test_a_cut_shows_in_the_pseudocode_and_in_the_tree_with_its_bound(bench):
    watch(bench, "common-induced", "mcsplit", FORK)
    index = 0
    while bench.hook("step-tree").get_attribute("data-cuts") == "0":
        bench.page.keyboard.press("PageDown")
        at(bench, index := index + 1)
    expect(bench.hook("step-code").locator("[aria-current=step]")).to_contain_text("cut")
    bound = bench.hook("step-state").locator(".walk-total td").inner_text()
    expect(bench.hook("step-tree").locator(".node.live.cut tspan")).to_have_text(f"≤{bound}")


LAYOUT = """() => [...document.querySelectorAll(".walk-controls > *, .walk figure, .walk-stage > *")]
    .map((part) => part.getBoundingClientRect().toJSON())"""


@pytest.mark.parametrize(("question", "method"), [walk[:2] for walk in WALKS], ids=[f"{w[1]}-{w[0]}" for w in WALKS])
def test_a_projector_shows_everything_larger_and_holds_it_still(bench, question, method):
    bench.page.set_viewport_size({"width": 1280, "height": 720})
    watch(bench, question, method, None, None)
    drawing = bench.hook("walk").locator("figure").first
    small = drawing.bounding_box()
    bench.button("Present").click()
    expect(bench.button("Stop presenting")).to_be_visible()
    assert all(drawing.bounding_box()[side] > small[side] for side in ("width", "height"))
    assert bench.hook("step-slider").bounding_box()["width"] > 600
    layout = bench.page.evaluate(LAYOUT)
    assert 680 < max(box["bottom"] for box in layout) <= 720
    for key in "PageDown", "PageDown", "Shift+ArrowRight", "End":
        if bench.hook("step").get_attribute("data-kind") != "end":
            index = bench.hook("step").get_attribute("data-index")
            bench.hook("walk").press(key)
            expect(bench.hook("step")).not_to_have_attribute("data-index", index)
        assert bench.page.evaluate(LAYOUT) == layout
        for part in "step", "step-mapping", "step-state", "step-code":
            expect(bench.hook(part)).to_be_in_viewport(ratio=0.99)
    bench.page.keyboard.press("Escape")
    expect(bench.hook("walk")).to_be_hidden()
    bench.button("Stop presenting").click()


@pytest.mark.parametrize("sizes", [(5, 6), (16, 16)])
def test_a_projector_shows_every_pair_of_a_mapping(bench, sizes):
    bench.page.set_viewport_size({"width": 1280, "height": 720})
    watch(bench, "extend", "unsorted", *(tangle(n, seed) for seed, n in enumerate(sizes)))
    bench.button("Present").click()
    bench.hook("walk").press("End")
    expect(bench.hook("step")).to_have_attribute("data-kind", "end")
    chips = bench.hook("step-mapping").locator(".chip")
    expect(chips).to_have_count(2 * sizes[0])
    expect(chips.last).to_be_in_viewport(ratio=0.99)
    last, legend = chips.last.bounding_box(), bench.hook("walk").locator(".legend").bounding_box()
    assert last["x"] + last["width"] <= legend["x"]


def test_choosing_a_row_of_the_comparison_shows_its_answer(bench):
    # In the order given, the path lies on no arc of this host.
    bench.fill(PATH, "4\n0 0 1 0\n0 0 0 0\n0 0 0 0\n1 0 0 0")
    bench.hook("tool-methods").click()
    expect(bench.hook("comparison")).to_have_attribute("data-state", "done")
    rows = bench.hook("comparison").locator("tbody tr")
    assert [row.get_attribute("data-method") for row in rows.all()] == [
        *("auto", "brute-force", "degree-sort", "unsorted", "anneal")
    ]
    assert [cell.inner_text().strip() for cell in rows.nth(1).locator("td").all()[:4]] == ["2", "best", "yes", "24"]
    assert [cell.inner_text().strip() for cell in rows.nth(3).locator("td").all()[:4]] == ["0", "2", "no", "2"]
    rows.nth(3).click()
    assert bench.answer() == (0, False)
    exported = bench.run("solver/client.js", "(client) => client.call('files.export')")
    assert '"unsorted"' in exported
    bench.button("Brute force").press("Enter")
    assert bench.answer() == (2, True)
    assert bench.accessibility_faults() == []


def test_a_stopped_comparison_keeps_what_each_method_has(bench):
    bench.fill(tangle(25, 1), tangle(25, 2))
    bench.option("Time limit", 600)
    bench.hook("tool-methods").click()
    expect(bench.hook("comparison").locator('[data-method="unsorted"]')).to_contain_text("done")
    bench.button("Stop comparing").click()
    row = bench.hook("comparison").locator('[data-method="brute-force"]')
    expect(row).to_contain_text("stopped")
    row.click()
    assert bench.answer() == (float(row.locator("td").first.inner_text()), False)


def test_the_reduction_sets_h_to_the_complete_graph(bench):
    bench.fill(g=KITE)
    bench.ask("common-induced")
    bench.hook("tool-clique").click()
    expect(bench.hook("tool")).to_contain_text("exactly when it shares an induced subgraph")
    bench.hook("clique-reduce").click()
    expect(bench.hook("clique-found")).to_contain_text("The largest clique of G has 3 vertices: 1 2 3")
    assert bench.answer() == (3, True)
    assert sorted(bench.graph("h")["edges"]) == [[v, x, 1] for v in range(4) for x in range(v + 1, 4)]
    assert bench.texts()[0] == KITE


def test_the_reduction_says_that_labels_are_dropped(bench):
    bench.fill(g="a -- b\na [C]")
    bench.ask("common-induced")
    bench.hook("tool-clique").click()
    expect(bench.hook("tool")).to_contain_text("Labels are dropped.")


def test_the_reduction_offers_to_make_g_simple(bench):
    bench.fill(g="3\n1 2 0\n0 0 1\n1 0 0")
    bench.ask("common-induced")
    bench.hook("tool-clique").click()
    expect(bench.hook("clique-reduce")).to_contain_text("Make G simple")
    bench.hook("clique-reduce").click()
    expect(bench.hook("clique-found")).to_contain_text("3 vertices")
    assert bench.graph("g")["edges"] == [[0, 1, 1], [0, 2, 1], [1, 2, 1]]
