"""Pinning a pair by clicking, and what becomes of the pin."""

from playwright.sync_api import expect

from browser.pairs import LABELLED, PATH

NAMED = "a -> b\nb -> c\n", "p -> q\nq -> r\n"


def test_a_pin_is_made_by_clicking_binds_the_answer_and_can_be_removed(bench):
    bench.fill(*NAMED)
    bench.pin("a", "q")
    expect(bench.hook("pin")).to_have_text("a → q")
    assert bench.answer() == (1, True)
    assert bench.accessibility_faults() == []
    bench.pin("b", "q")
    expect(bench.hook("pin")).to_have_text("b → q")
    bench.pin("a", "r")
    bench.button("Remove the pin a → r").click()
    assert bench.answer() == (2, True)


def test_half_a_pin_is_cancelled_by_escape_and_an_unknown_partner_is_named(bench):
    bench.fill(*NAMED)
    bench.vertex("h", "p")
    bench.button("Pin").click()
    bench.page.get_by_label("Name of the partner in G").fill("z")
    bench.page.keyboard.press("Enter")
    expect(bench.hook("open-pin")).to_contain_text("G has no vertex z.")
    bench.page.keyboard.press("Escape")
    bench.vertex("g", "a")
    expect(bench.hook("pin").or_(bench.hook("open-pin"))).to_have_count(0)


def test_a_pin_follows_swap_and_renaming_in_the_drawing_and_in_the_text(bench):
    bench.fill(*NAMED)
    bench.pin("c", "q")
    bench.hook("graph-g").press("Control+End")
    bench.page.keyboard.press("Backspace")
    bench.page.keyboard.type("d")
    expect(bench.hook("pin")).to_have_text("cd → q")
    bench.button("Swap G and H").click()
    expect(bench.hook("pin")).to_have_text("q → cd")
    bench.vertex("g", "q")
    bench.page.get_by_label("Name of the vertex").fill("hub")
    expect(bench.hook("pin")).to_have_text("hub → cd")
    assert bench.answer() == (1, True)


def test_a_pin_follows_renumbering_lapses_with_its_vertex_or_graph_and_returns_on_undo(bench):
    bench.fill(PATH, NAMED[1])
    bench.pin("2", "p")
    for pins in ["1 → p"], []:
        bench.vertex("g", "1")
        bench.button("Delete the vertex").click()
        expect(bench.hook("pin")).to_have_text(pins)
    bench.button("Undo").click()
    expect(bench.hook("pin")).to_have_text("1 → p")
    bench.upload(("other.txt", PATH.encode()))
    expect(bench.hook("pin")).to_have_count(0)


def test_a_pin_that_cannot_be_met_is_named_and_has_a_way_out(bench):
    bench.fill(*LABELLED)
    bench.pin("a", "p")
    bench.pin("c", "r")
    assert "c → r cannot be met: their labels are “N” and “S”" in bench.error()
    bench.button("Remove that pin").click()
    assert bench.answer() == (1, True)
    expect(bench.hook("pin")).to_have_text("a → p")


def test_no_copy_under_a_pin_offers_to_remove_it(bench):
    bench.fill(*NAMED)
    bench.ask("embed")
    bench.pin("a", "r")
    assert bench.answer() == (0, True)
    bench.button("Remove the pins").click()
    assert bench.answer() == (1, True)
