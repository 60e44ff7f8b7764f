"""What the page says of a file, and the choices that it leaves."""

from playwright.sync_api import expect

from browser.pairs import PATH, SQUARE, TRIANGLE


def test_two_files_become_g_and_h(bench):
    bench.upload(("g.txt", PATH.encode()), ("h.txt", SQUARE.encode()))
    assert bench.texts() == (PATH, SQUARE)
    expect(bench.hook("source")).to_contain_text("g.txt and h.txt")


def test_a_lone_graph_goes_to_the_panel_that_it_is_dropped_on(bench):
    g, _ = bench.texts()
    bench.drop(bench.hook("graph-h"), "h.txt", SQUARE)
    assert bench.texts() == (g, SQUARE)


def test_a_bad_file_can_be_dismissed(bench):
    texts, answer = bench.texts(), bench.answer()
    bench.upload(("good.txt", PATH.encode()), ("bad.txt", b"3\n0 1 0\n0 1\n1 0 0\n"))
    assert "bad.txt, line 3" in bench.error()
    bench.button("Back to the answer").click()
    assert (bench.texts(), bench.answer()) == (texts, answer)


def test_a_setting_shows_takes_effect_and_lapses_with_its_file(bench):
    bench.upload(("three.txt", (TRIANGLE + TRIANGLE + "3\n").encode()))
    expect(bench.hook("source")).to_contain_text("Copies: 3")
    bench.hook("source").get_by_role("button", name="Find copies").click()
    assert bench.answer() == (3, True)
    bench.upload(("plain.txt", (TRIANGLE + TRIANGLE).encode()))
    assert bench.answer() == (1, True)


def test_any_two_of_several_graphs_can_be_chosen(bench):
    bench.upload(("many.txt", ("3\n" + PATH + TRIANGLE + SQUARE).encode()))
    assert bench.texts() == (PATH, TRIANGLE)
    bench.page.get_by_label("Graph for G").select_option("3")
    assert bench.texts() == (SQUARE, TRIANGLE)


def test_the_format_of_a_file_can_be_overruled(bench):
    bench.upload(("either.txt", b"1 2\n2 3\n"))
    assert bench.graph("g")["vertices"] == 2
    expect(bench.hook("source")).to_contain_text("edge list")
    bench.page.get_by_label("Format of the file").select_option("edges")
    assert bench.graph("g")["edges"] == [[0, 1, 1], [1, 2, 1]]


def test_the_format_of_a_text_can_be_overruled(bench):
    bench.fill("1 2\n2 3\n")
    assert bench.graph("g")["vertices"] == 2
    bench.page.get_by_label("Format of G").select_option("edges")
    assert bench.graph("g")["vertices"] == 3
