"""Zoom, pan, fit, full screen, find and the choice of drawing or matrix, by mouse, keys and touch."""

import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from benchmarks.pictures import grid, network
from commongraph import Graph, write_graph

TOWNS = [f"{start}{end}" for start in ("Ash", "Bright", "Cold", "Deep", "East") for end in ("ford", "mouth", "wick")]
TOWNS += [f"Upper {name}" for name in TOWNS] + [f"Little {name}" for name in TOWNS]
ROADS = Graph(45, network(45, 2).edges, directed=False, names=TOWNS)


def find_copy(bench, g, h):
    bench.ask("embed")
    bench.upload(*((f"{name}.txt", write_graph(graph, "edges").encode()) for name, graph in (("g", g), ("h", h))))
    expect(bench.hook("summary-h")).to_contain_text(f"{h.vertices:,} vertices")
    assert bench.answer() == (1, True)


def place(bench, u, picture="answer"):
    box = bench.page.locator(f'[data-picture={picture}] [data-vertex="{u}"] .dot').bounding_box()
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def middle(locator):
    locator.scroll_into_view_if_needed()
    box = locator.bounding_box()
    return complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def span(bench, picture="answer"):
    """The length of an edge near the middle of the grid, which stays in view."""
    return abs(place(bench, 17, picture) - place(bench, 18, picture))


def near(value):
    return pytest.approx(value, abs=1)


@pytest.fixture
def lattice(bench):
    find_copy(bench, grid(2, 2), grid(5, 7))
    return bench


def test_a_small_picture_keeps_its_buttons_out_of_sight_until_it_is_pointed_at(bench):
    tools = bench.page.locator(".picture-tools")
    assert tools.evaluate_all("all => all.map((one) => getComputedStyle(one).opacity)") == ["0"] * 3
    bench.hook("picture").hover()
    expect(tools.last).to_have_css("opacity", "1")


@pytest.mark.parametrize(("picture", "name"), [("answer", "the answer"), ("h", "H")])
def test_the_buttons_zoom_and_fit(lattice, picture, name):
    whole = span(lattice, picture)
    for _ in range(2):
        lattice.button(f"Zoom into {name}").click()
    assert span(lattice, picture) == near(2.25 * whole)
    lattice.button(f"Zoom out of {name}").click()
    assert span(lattice, picture) == near(1.5 * whole)
    lattice.button(f"Fit {name} to its frame").click()
    assert span(lattice, picture) == near(whole)


def test_the_wheel_zooms_about_the_pointer_only_with_control_and_dragging_pans(lattice):
    mouse, whole, spot = lattice.page.mouse, span(lattice), place(lattice, 18)
    mouse.move(spot.real, spot.imag)
    mouse.wheel(0, -30)
    lattice.page.keyboard.down("Control")
    mouse.wheel(0, -30)
    lattice.page.keyboard.up("Control")
    expect(lattice.button("Zoom out of the answer")).to_be_enabled()
    assert (span(lattice), place(lattice, 18)) == (near(1.35 * whole), near(spot))
    mouse.down()
    mouse.move(spot.real + 30, spot.imag - 20, steps=2)
    mouse.up()
    assert place(lattice, 18) == near(spot + 30 - 20j)


@pytest.mark.parametrize(("picture", "arrow"), [("answer", "ArrowRight"), ("h", "Shift+ArrowRight")])
def test_the_keys_zoom_pan_and_fit(lattice, picture, arrow):
    stage = lattice.page.locator(f"[data-picture={picture}] .stage")
    whole = span(lattice, picture)
    stage.press("+")
    spot = place(lattice, 17, picture)
    stage.press(arrow)
    assert (span(lattice, picture), place(lattice, 17, picture)) == (near(1.5 * whole), near(spot - 60))
    stage.press("0")
    assert span(lattice, picture) == near(whole)


def test_two_fingers_zoom_and_one_pans_without_editing(visit):
    bench = visit(viewport={"width": 390, "height": 844}, has_touch=True, is_mobile=True).open()
    bench.answer()
    find_copy(bench, grid(2, 2), grid(5, 7))
    screen = bench.context.new_cdp_session(bench.page)

    def touch(*moments):
        for kind, fingers in zip(["Start", *["Move"] * (len(moments) - 1), "End"], [*moments, []]):
            points = [{"x": p.real, "y": p.imag, "id": i} for i, p in enumerate(fingers)]
            screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
        bench.page.evaluate("() => new Promise(requestAnimationFrame)")

    for picture in ("h", "answer"):
        centre, whole = middle(bench.page.locator(f"[data-picture={picture}] .stage")), span(bench, picture)
        touch(*([centre - gap, centre + gap] for gap in (40, 60, 80)))
        assert span(bench, picture) == pytest.approx(2 * whole, rel=0.05)
        spot = place(bench, 17, picture)
        blank = spot + whole * (1 + 1j)
        touch([blank], [blank + 25j], [blank + 50j])
        assert place(bench, 17, picture) == near(spot + 50j)
    assert bench.graph("h")["size"] == grid(5, 7).size
    assert bench.page.evaluate("document.documentElement.scrollWidth") == 390


def test_a_zoomed_drawing_is_still_edited_where_the_pointer_is(lattice):
    lattice.button("Zoom into H").click()
    start, end = place(lattice, 17, "h"), place(lattice, 25, "h")
    lattice.page.mouse.move(start.real, start.imag)
    lattice.page.mouse.down()
    lattice.page.mouse.move(end.real, end.imag, steps=3)
    lattice.page.mouse.up()
    assert [17, 25, 1] in lattice.graph("h")["edges"]
    assert place(lattice, 17, "h") == near(start)


@pytest.mark.parametrize(("picture", "name"), [("answer", "the answer"), ("h", "H")])
def test_full_screen_enlarges_the_picture_and_escape_ends_it(lattice, picture, name):
    whole = span(lattice, picture)
    lattice.button(f"Show {name} in full screen").click()
    lattice.page.wait_for_function("() => document.fullscreenElement")
    expect(lattice.page.locator(f"[data-picture={picture}] :is(.legend, footer)")).to_be_in_viewport(ratio=1)
    assert span(lattice, picture) > 2 * whole
    lattice.page.keyboard.press("Escape")
    lattice.page.wait_for_function("() => !document.fullscreenElement")
    expect(lattice.button(f"Show {name} in full screen")).to_be_visible()


def test_any_picture_is_a_drawing_or_a_matrix_as_the_user_chooses(lattice):
    expect(lattice.hook("picture")).to_have_attribute("data-drawn", "35")
    lattice.button("Show the answer as a matrix").click()
    expect(lattice.hook("picture")).to_have_attribute("data-drawn", "0")
    expect(lattice.page.locator(".scene .legend .cell")).to_have_count(2)
    expect(lattice.hook("picture").locator(".row-name")).to_have_count(0)
    for _ in range(3):
        lattice.button("Zoom into the answer").click()
    expect(lattice.hook("picture").locator(".row-name").first).to_be_visible()
    lattice.hook("picture").locator(".stage").press("m")
    expect(lattice.hook("picture")).to_have_attribute("data-drawn", "35")

    find_copy(lattice, grid(2, 2), Graph(20, list(combinations(range(20), 2)), directed=False))
    expect(lattice.hook("picture")).to_have_attribute("data-drawn", "0")
    lattice.button("Show H as a drawing").click()
    expect(lattice.page.locator("[data-picture=h] .vertex")).to_have_count(20)
    lattice.button("Show the answer as a drawing").click()
    expect(lattice.hook("picture")).to_have_attribute("data-drawn", "20")


def test_names_never_overlap_and_appear_with_room_or_on_pointing(bench):
    find_copy(bench, grid(1, 3), ROADS)
    boxes = "all => all.map((one) => one.getBoundingClientRect().toJSON())"

    def names():
        words = bench.page.locator("[data-picture=h] .beside")
        for a, b in combinations(words.evaluate_all(boxes), 2):
            # A line of text has a box much taller than its letters.
            assert a["right"] < b["left"] or b["right"] < a["left"] or abs(a["y"] - b["y"]) > 0.7 * a["height"]
        return words.all_text_contents()

    few = names()
    assert 5 < len(few) < 45
    u, unnamed = next((u, name) for u, name in enumerate(bench.graph("h")["names"]) if name not in few)
    spot = place(bench, u, "h")
    bench.page.mouse.move(spot.real, spot.imag)
    expect(bench.page.locator("[data-picture=h] .tip")).to_have_text(unnamed)
    bench.button("Show H in full screen").click()
    expect(bench.page.locator("[data-picture=h] .beside")).to_have_count(45)
    assert sorted(names()) == sorted(TOWNS)
    bench.button("Leave full screen").click()


def test_a_vertex_is_found_by_name_in_every_picture(bench):
    find_copy(bench, grid(1, 3), ROADS)
    u = bench.graph("h")["names"].index("Coldwick")
    bench.page.locator("[data-picture=h] .stage").press("/")
    bench.page.keyboard.type("coldw")
    expect(bench.page.locator(".finder output")).to_have_text("1 of 3")
    expect(bench.page.locator(".glow")).to_have_count(2)
    assert place(bench, u, "h") == near(middle(bench.page.locator("[data-picture=h] .stage")))
    assert bench.accessibility_faults() == []
    bench.page.keyboard.press("Enter")
    expect(bench.page.locator(".finder output")).to_have_text("2 of 3")
    bench.page.keyboard.type("x")
    expect(bench.page.locator(".finder output")).to_have_text("No such vertex")
    bench.page.keyboard.press("Escape")
    expect(bench.page.locator("[data-picture=h] .stage")).to_be_focused()


def test_a_large_host_opens_on_the_copy_and_is_painted_whole_on_request(bench):
    find_copy(bench, grid(1, 4), network(600, 1))
    picture = bench.hook("picture")
    expect(picture.locator(".vertex.matched")).to_have_count(4)
    assert 4 < int(picture.get_attribute("data-drawn")) <= 4 * 7
    bench.button("Whole").click()
    expect(picture).to_have_attribute("data-drawn", "600")
    inked = "canvas => canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean)"
    assert picture.locator("canvas[data-painted]").evaluate(inked)

    bench.button("The copy").click()
    name = next(str(u) for u in range(300, 600) if not picture.get_by_text(str(u), exact=True).count())
    bench.button("Find a vertex in the answer").click()
    bench.page.keyboard.insert_text(name)
    expect(picture).to_have_attribute("data-drawn", "600")
    expect(picture.locator(".tip")).to_have_text(name)

    spot = middle(bench.page.locator("[data-picture=h] .glow"))
    bench.page.mouse.click(spot.real, spot.imag)
    bench.button("Pin").click()
    bench.vertex("g", bench.graph("g")["names"][0])
    expect(bench.hook("pin")).to_have_text(re.compile(f"→ {name}$"))


def test_a_large_drawing_stays_put_when_its_text_is_edited(bench):
    find_copy(bench, grid(2, 2), grid(9, 11))
    expect(bench.page.locator("[data-picture=h] .vertex")).to_have_count(99)
    before = [place(bench, u, "h") for u in range(0, 99, 7)]
    bench.hook("graph-h").press("Control+End")
    bench.page.keyboard.insert_text("\n1 -- 50\n")
    expect(bench.page.locator("[data-picture=h] .arc")).to_have_count(len(grid(9, 11).edges) + 1)
    assert [place(bench, u, "h") for u in range(0, 99, 7)] == [near(spot) for spot in before]
