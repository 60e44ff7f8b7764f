"""Slow networks, failed downloads and dead workers."""

from playwright.sync_api import expect

from browser.pairs import PATH, SQUARE, TRIANGLE, endless, fragment_of


def searching(bench):
    bench.option("Time limit", 600)
    bench.upload(endless())
    expect(bench.hook("standing")).to_contain_text("Best found")
    return bench.state()["answer"]["result"]["value"]


def test_what_is_given_while_python_loads_is_answered(visit):
    bench = visit()
    bench.host.gate_for = ".wasm"
    bench.open()
    expect(bench.page.locator("[data-picture=h] .vertex")).to_have_count(6)
    expect(bench.hook("answer")).to_have_attribute("data-state", "loading")
    bench.page.wait_for_function("() => document.querySelector('progress').value > 0.1")

    bench.upload(("pair.txt", (PATH + PATH).encode()))
    bench.drop(bench.hook("graph-h"), "h.txt", SQUARE)
    bench.fill(g=TRIANGLE)
    bench.ask("distance")
    bench.host.gate.set()
    assert (bench.answer(), bench.texts()) == ((4, True), (TRIANGLE, SQUARE))


def test_a_failed_download_can_be_retried(visit):
    bench = visit(service_workers="block")
    bench.host.missing = ".wasm"
    bench.open(fragment_of({"version": 1, "question": "common-edges", "g": {"text": PATH}, "h": {"text": SQUARE}}))
    assert "pyodide.asm.wasm did not arrive" in bench.error()
    assert "connection" not in bench.error()
    bench.host.down = True
    bench.button("Retry").click()
    expect(bench.hook("answer")).to_contain_text("Check the connection")
    bench.fill(TRIANGLE)
    bench.host.missing, bench.host.down = None, False
    bench.button("Retry").click()
    assert bench.answer() == (2, True)

    bench.host.missing = "pydot"
    bench.upload(("g.dot", b"digraph { a -> b }"))
    assert "needs pydot" in bench.error()
    bench.host.missing = None
    bench.host.gate_for = "pydot"
    bench.button("Try again").click()
    expect(bench.page.get_by_role("progressbar", name="Loading pydot")).to_be_visible()
    bench.host.gate.set()
    assert bench.answer() == (1, True)


def test_a_killed_worker_is_replaced_and_the_best_is_kept(bench):
    best = searching(bench)
    bench.newest_python().evaluate("setTimeout(() => self.close())")
    value, proven = bench.answer()
    assert value >= best and not proven
    expect(bench.hook("notes")).to_contain_text("Python stopped")
    bench.fill(TRIANGLE, SQUARE)
    assert bench.answer() == (2, True)


def test_stop_works_when_the_worker_does_not_answer(bench):
    best = searching(bench)
    bench.newest_python().evaluate("self.onmessage = null")
    bench.hook("stop").click()
    assert bench.answer()[0] >= best
    expect(bench.hook("notes")).to_contain_text("Python stopped answering")
