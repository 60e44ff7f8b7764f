"""Slow networks, failed downloads, dead workers, no server, and new releases."""

from playwright.sync_api import expect

from browser.hosting import SUB_PATH
from browser.pairs import PATH, SQUARE, TRIANGLE, endless, fragment_of
from browser.workbench import PATIENCE_MS
from buildtools.site import site_files, write_site


def searching(bench):
    bench.option("Time limit", 600)
    bench.upload(endless())
    expect(bench.hook("standing")).to_contain_text("Best found")
    return bench.state()["answer"]["result"]["value"]


def caches_become(bench, release):
    """Wait until the one cache is that of this release, and its service worker is in charge."""
    wait = """async ([release, patience]) => {
        for (const end = Date.now() + patience; Date.now() < end; await new Promise((go) => setTimeout(go, 50))) {
            const [names, { active }] = await Promise.all([caches.keys(), navigator.serviceWorker.ready]);
            if (names.length === 1 && names[0].endsWith(release) && active.state === "activated") return true;
        }
    }"""
    assert bench.page.evaluate(wait, [release, PATIENCE_MS])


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
    bench.fill(TRIANGLE)
    bench.host.missing = None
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
    bench.page.workers[-1].evaluate("setTimeout(() => self.close())")
    value, proven = bench.answer()
    assert value >= best and not proven
    expect(bench.hook("notes")).to_contain_text("Python stopped")
    bench.fill(TRIANGLE, SQUARE)
    assert bench.answer() == (2, True)


def test_stop_works_when_the_worker_does_not_answer(bench):
    best = searching(bench)
    bench.page.workers[-1].evaluate("self.onmessage = null")
    bench.hook("stop").click()
    assert bench.answer()[0] >= best
    expect(bench.hook("notes")).to_contain_text("Python stopped answering")


def test_the_page_works_offline_and_a_new_release_replaces_the_old_whole(visit, tmp_path):
    def publish(footprint):
        files = site_files()
        files["main.js"] += f"window.footprint = '{footprint}';".encode()
        write_site(tmp_path / SUB_PATH, files)
        return next((tmp_path / SUB_PATH / "release").iterdir()).name

    old = publish("old")
    bench = visit(tmp_path).open()
    caches_become(bench, old)
    bench.fill(TRIANGLE, SQUARE)

    new = publish("new")
    bench.host.missing = "licences.txt"
    update = """async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        const ended = () => ["redundant", "activated"].includes(installing.state);
        while (installing && !ended()) await new Promise((go) => setTimeout(go, 50));
    }"""
    bench.page.evaluate(update)
    caches_become(bench, old)  # half a release is no release
    bench.host.missing = None
    bench.page.evaluate(update)
    caches_become(bench, new)
    expect(bench.hook("notice")).to_contain_text("new release")

    bench.host.close()
    bench.context.new_cdp_session(bench.page).send("Network.clearBrowserCache")
    bench.requests.clear()
    bench.button("Reload").click()
    bench.page.wait_for_function("() => window.footprint === 'new'")
    assert bench.answer() == (2, True)
    assert not [address for address in bench.requests if old in address]


def test_opened_as_a_file_the_page_says_what_to_do(browser, web_root):
    with browser.new_page() as page:
        page.goto((web_root / SUB_PATH / "index.html").as_uri())
        expect(page.get_by_text("python build.py serve")).to_be_visible()
