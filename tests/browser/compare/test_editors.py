"""Text, grid and drawing hold one graph, and undo covers them all."""

import pytest
from playwright.sync_api import expect

from browser.pairs import PATH, SQUARE, TRIANGLE, generated
from browser.workbench import SCREEN


def vertex(bench, u):
    box = bench.page.locator(f'[data-picture=g] [data-vertex="{u}"] .dot').bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def blank_spot(bench):
    box = bench.page.locator(".panel.g .paper").bounding_box()
    return box["x"] + 60, box["y"] + box["height"] - 15


def drag(bench, start, end):
    bench.page.mouse.move(*start)
    bench.page.mouse.down()
    bench.page.mouse.move(*end, steps=3)
    bench.page.mouse.up()


def paste(target, text):
    target.evaluate(
        """(element, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )


def start_with(bench, g):
    bench.fill(g, SQUARE)
    bench.answer()


def open_grid(bench):
    bench.button("Grid").first.click()
    return bench.page.get_by_role("table", name="G as a grid")


def test_typing_redraws_and_leaves_the_vertices_where_they_are(bench):
    start_with(bench, "a -> b\nb -> c\n")
    before = [vertex(bench, u) for u in range(3)]
    bench.hook("graph-g").press_sequentially("c -> d")
    bench.answer()
    expect(bench.page.locator("[data-picture=g] .vertex")).to_have_text(["a", "b", "c", "d"])
    assert [vertex(bench, u) for u in range(3)] == before


def test_an_error_points_at_its_line_and_leaves_the_text(bench):
    wrong = "3\n0 1 0\n0 x 1\n1 0 0"
    bench.fill(wrong)
    assert "line 3" in bench.error()
    assert bench.texts()[0] == wrong
    assert bench.hook("graph-g").evaluate("box => box.style.getPropertyValue('--line-number')") == "3"
    bench.page.mouse.click(*blank_spot(bench))
    assert bench.texts()[0] == wrong


def test_two_graphs_pasted_into_either_box_fill_both(bench):
    bench.fill(h=TRIANGLE + SQUARE)
    assert bench.texts() == (TRIANGLE, SQUARE)
    bench.fill(g=PATH + TRIANGLE)
    assert bench.texts() == (PATH, TRIANGLE)
    bench.fill(g="1\n0\n1\n2")
    assert bench.texts() == ("1\n0\n", "1\n2\n")


def test_the_grid_is_edited_from_the_keyboard(bench):
    start_with(bench, PATH)
    open_grid(bench).get_by_label("1 → 1").focus()
    for key in ("ArrowDown", "ArrowDown", "1", "2", "End", "x", "3"):
        bench.page.keyboard.press(key)
    expect(bench.page.locator("[data-picture=g] .count")).to_have_text(["×12"])
    bench.button("Text").first.click()
    assert bench.texts()[0] == "3\n0 1 0\n0 0 1\n12 0 3\n"


def test_the_grid_adds_and_removes_vertices(bench):
    start_with(bench, PATH)
    grid = open_grid(bench)
    bench.button("Add a vertex to G").click()
    grid.get_by_label("4 → 2").fill("1")
    grid.get_by_label("1 → 1").focus()
    bench.button("Remove vertex 1 from G").click()
    graph = bench.graph("g")
    assert (graph["names"], sorted(graph["edges"])) == (["1", "2", "3"], [[0, 1, 1], [2, 0, 1]])


def test_a_spreadsheet_is_pasted_into_the_grid(bench):
    grid = open_grid(bench)
    paste(grid.get_by_label("1 → 1"), "0\t5\r\n1\t0\r\n")
    expect(grid.locator("input")).to_have_count(4)
    expect(grid.get_by_label("1 → 2")).to_have_value("5")


def test_a_block_is_pasted_into_the_grid_at_the_cursor(bench):
    start_with(bench, "3\n0 1 0\n0 0 1\n0 0 0\n")
    cell = open_grid(bench).get_by_label("2 → 2")
    cell.focus()
    paste(cell, "4\t\r\n5\t6\r\n")
    assert sorted(bench.graph("g")["edges"]) == [[0, 1, 1], [1, 1, 4], [2, 1, 5], [2, 2, 6]]


DECISION = ("decision.txt", b"2 3 2\na b c\nx y\n2 1\na b\nb c\nx y\n")


@pytest.mark.parametrize("lone_file", [False, True])
def test_a_directed_graph_ends_the_undirected_setting_of_a_file(bench, lone_file):
    bench.upload(DECISION)
    assert bench.answer() == (1, True)
    if lone_file:
        bench.upload(("g.txt", b"2\n0 1\n0 0\n"))
    else:
        bench.fill(g="2\n0 1\n0 0\n")
    assert bench.answer() == (1, True)
    assert not bench.state()["options"]["undirected"]


def test_the_copies_of_a_file_last_until_both_its_graphs_are_replaced(bench):
    bench.ask("extend")
    bench.upload(("three.txt", b"2\n0 1\n0 0\n3\n0 0 0\n0 0 0\n0 0 0\n3\n"))
    assert bench.answer() == (3, True)
    bench.upload(("g.txt", b"2\n0 2\n0 0\n"))
    assert bench.answer() == (6, True)
    bench.fill(h="0 0 0 0\n" * 4)
    assert bench.answer() == (2, True)
    expect(bench.hook("source")).to_have_count(0)


def test_the_grid_reaches_every_cell_of_a_large_graph(bench):
    bench.ask("embed")
    bench.upload(generated(60, 3))
    bench.answer()
    open_grid(bench).get_by_label("1 → 1", exact=True).focus()
    for key in ("End", "PageDown", "PageDown", "7"):
        bench.page.keyboard.press(key)
    assert [10, 59, 7] in bench.graph("g")["edges"]


def test_a_click_adds_a_vertex_and_a_drag_joins_it(bench):
    start_with(bench, PATH)
    bench.page.mouse.click(*blank_spot(bench))
    place = vertex(bench, 3)
    drag(bench, place, vertex(bench, 0))
    assert bench.texts()[0] == "4\n0 1 0 0\n0 0 1 0\n0 0 0 0\n1 0 0 0\n"
    assert vertex(bench, 3) == place
    assert bench.answer() == (3, True)


def test_a_drag_elsewhere_moves_a_vertex_and_changes_nothing_else(bench):
    start_with(bench, PATH)
    others, target = [vertex(bench, 1), vertex(bench, 2)], blank_spot(bench)
    drag(bench, vertex(bench, 0), target)
    assert abs(complex(*vertex(bench, 0)) - complex(*target)) < 2
    assert ([vertex(bench, 1), vertex(bench, 2)], bench.texts()[0]) == (others, PATH)


def test_a_vertex_is_renamed_looped_and_deleted_in_the_drawing(bench):
    start_with(bench, TRIANGLE)
    bench.page.mouse.click(*vertex(bench, 0))
    name = bench.page.get_by_label("Name of the vertex")
    name.fill("2")
    expect(bench.page.get_by_text("That name is taken.")).to_be_visible()
    name.fill("top")
    bench.button("Add loop").click()
    bench.page.mouse.click(*vertex(bench, 1))
    bench.page.keyboard.press("Delete")
    graph = bench.graph("g")
    assert (graph["names"], sorted(graph["edges"])) == (["top", "3"], [[0, 0, 1], [1, 0, 1]])
    assert "top" in bench.texts()[0]


def test_an_arc_is_doubled_and_deleted_in_the_drawing(bench):
    start_with(bench, TRIANGLE)
    bench.page.mouse.click(*((a + b) / 2 for a, b in zip(vertex(bench, 0), vertex(bench, 1))))
    bench.button("One arc more").click()
    assert [0, 1, 2] in bench.graph("g")["edges"]
    bench.button("Delete the arc").click()
    assert sorted(bench.graph("g")["edges"]) == [[1, 2, 1], [2, 0, 1]]


def test_an_undirected_edit_goes_both_ways(bench):
    bench.fill("2\n0 0\n0 0", "2\n0 1\n1 0")
    bench.button("Undirected").click()
    bench.answer()
    drag(bench, vertex(bench, 1), vertex(bench, 0))
    assert bench.texts()[0] == "2\n0 1\n1 0\n"


def test_zooming_spreads_the_vertices(bench):
    def span():
        return abs(complex(*vertex(bench, 0)) - complex(*vertex(bench, 1)))

    before = span()
    bench.button("Zoom into G").click()
    assert span() > 1.4 * before
    bench.button("Zoom out of G").click()
    assert span() == before


def test_undo_and_redo_cover_every_editor_and_a_file(bench):
    stages = [bench.texts()]
    bench.fill(PATH)
    stages.append(bench.texts())
    bench.page.mouse.click(*blank_spot(bench))
    stages.append(bench.texts())
    open_grid(bench).get_by_label("1 → 1").fill("2")
    bench.button("Text").first.click()
    stages.append(bench.texts())
    bench.upload(("pair.txt", (TRIANGLE + SQUARE).encode()))
    stages.append(bench.texts())
    assert len(set(stages)) == 5

    bench.hook("graph-g").focus()
    for stage in stages[-2::-1]:
        bench.page.keyboard.press("Control+z")
        assert bench.texts() == stage
    expect(bench.button("Undo")).to_be_disabled()
    for stage in stages[1:]:
        bench.button("Redo").click()
        assert bench.texts() == stage
    assert bench.answer() == (2, True)


def test_a_text_too_long_to_show_is_still_read(bench):
    bench.ask("embed")
    paste(bench.hook("graph-g"), "# " + "remark " * 30_000 + "\n" + PATH)
    assert bench.answer() == (1, True)
    assert "too long to show" in bench.hook("graph-g").get_attribute("placeholder")


def test_pasting_nearly_the_same_graph_keeps_the_layout_and_another_does_not(bench):
    before = bench.state()["g"]["positions"]
    bench.fill(bench.texts()[0].replace("2", "3"))
    bench.settle()
    assert bench.state()["g"]["positions"] == before
    bench.fill(generated(5, 0, shape="star")[1].decode().removesuffix("0\n"))
    bench.settle()
    assert bench.state()["g"]["positions"] != before


def test_the_selection_and_the_zoom_do_not_outlast_their_drawing(bench):
    bench.button("Zoom into G").click()
    bench.page.locator(".panel.g .paper").press("ArrowRight")
    expect(bench.page.get_by_label("Name of the vertex")).to_be_visible()
    bench.fill(TRIANGLE)
    expect(bench.page.get_by_label("Name of the vertex")).to_be_hidden()
    expect(bench.button("Zoom out of G")).to_be_disabled()


def test_an_emptied_box_is_a_blank_paper_and_no_fault(bench):
    bench.fill("")
    assert "G is empty." in bench.error()
    expect(bench.page.locator(".problem, [aria-invalid=true], [data-picture=g] .vertex")).to_have_count(0)
    bench.page.mouse.click(*blank_spot(bench))
    assert bench.answer() == (0, True)


def test_a_blank_paper_follows_the_switch_to_directed(bench):
    start_with(bench, "a -- b")
    bench.button("New graph G").click()
    bench.button("Directed").click()
    bench.page.mouse.click(*blank_spot(bench))
    assert bench.graph("g")["directed"]


def test_new_graphs_are_drawn_with_letters_in_g_and_numbers_in_h_on_a_paper_that_fills_the_screen(bench):
    before = bench.texts()
    for name in "GH":
        bench.button(f"New graph {name}").click()
    assert "G and H are empty." in bench.error()
    for name in "GH":
        bench.button(f"Show {name} in full screen").click()
        paper = bench.page.locator("[data-full] .paper")
        assert paper.bounding_box()["width"] > 0.9 * SCREEN["width"]
        for x in 300, 900:
            paper.click(position={"x": x, "y": 300})
        bench.button("Leave full screen").click()
    assert (bench.graph("g")["names"], bench.graph("h")["names"]) == (["a", "b"], ["1", "2"])
    for _ in range(6):
        bench.button("Undo").click()
    assert bench.texts() == before


def test_a_long_text_is_whole_before_it_can_be_edited(bench):
    bench.ask("embed")
    box = bench.hook("graph-h")
    bench.upload(("g.txt", PATH.encode()), ("h.txt", "".join(f"v{u} -> v{u + 1}\n" for u in range(1100)).encode()))
    expect(bench.hook("summary-h")).to_contain_text("1,101 vertices")
    assert "v1100" not in box.input_value()
    box.press("Control+End")
    bench.page.keyboard.type("v0 -> z")
    assert bench.graph("h")["names"][-2:] == ["v1100", "z"]
