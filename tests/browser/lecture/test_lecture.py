"""A lecture at a projector, and a student on a phone afterwards."""

from playwright.sync_api import expect

from browser.lecture.hall import ANSWER, BEST, PHONE, PROJECTOR, TEXTS, dot, in_view, is_secret, places, scan, scrolls


def ask_the_class(bench):
    bench.page.get_by_label("Ask first").check()
    expect(bench.hook("asked")).to_have_text("How many arcs can G and H have in common?")
    in_view(bench.hook("asked"), *bench.page.locator(".panel .drawing").all(), bench.button("Reveal the answer"))
    expect(bench.page.locator(".arc.common")).to_have_count(0)
    expect(bench.hook("tool-methods")).to_be_disabled()
    assert is_secret(bench)


def take_a_try(bench):
    bench.button("Try it").click()
    expect(bench.hook("score")).to_contain_text("0 arcs")
    expect(bench.page.locator(".drawing:visible")).to_have_count(2)
    still = bench.page.locator(".check .dot"), bench.page.locator(".check-buttons button")
    before = places(*still)
    for u, v in (0, 0), (1, 1), (2, 4):
        bench.click_on(dot(bench, "check-g", u))
        expect(bench.hook("check-hint")).to_contain_text("Now the partner")
        assert places(*still) == before
        bench.click_on(dot(bench, "check-h", v))
    expect(bench.hook("score")).to_contain_text("1 arc in common")
    bench.button("Check").click()
    expect(bench.hook("verdict")).to_have_text("Valid, and worth 1. A better answer exists: keep trying.")
    in_view(bench.hook("verdict"), bench.hook("score"), bench.hook("check-g"), bench.hook("check-h"))
    assert is_secret(bench)
    assert places(*still) == before

    bench.hook("tool").get_by_role("textbox").fill("a mistake " * 40)
    expect(bench.hook("score").locator(".problem")).to_be_visible()
    assert places(*still) == before
    assert bench.accessibility_faults() == []


def watch_a_heuristic(bench):
    bench.hook("tool-steps").click()
    bench.button("Degree sort").click()
    expect(bench.hook("walk")).to_have_attribute("data-method", "degree-sort")
    expect(bench.hook("step")).to_have_attribute("data-index", "0")
    still = bench.hook("walk").locator(".drawing")
    expect(still).to_have_count(2)
    before = places(still)
    bench.page.keyboard.press("PageDown")
    expect(bench.hook("step")).to_have_attribute("data-index", "1")
    in_view(bench.hook("step"), *still.all())
    assert places(still) == before


def test_the_whole_lecture_is_in_view_and_holds_still(bench):
    bench.page.set_viewport_size(PROJECTOR)
    bench.fill(*TEXTS)
    bench.answer()
    bench.button("Present").click()
    bar = bench.page.locator(".questions button"), bench.page.locator(".tools button"), bench.hook("share")
    before = places(*bar)
    for scene in ask_the_class, take_a_try, watch_a_heuristic:
        scene(bench)
        assert not scrolls(bench), scene
        assert places(*bar) == before, scene

    bench.page.keyboard.press("Escape")
    expect(bench.hook("asked")).to_be_visible()
    bench.page.keyboard.press("PageDown")
    expect(bench.hook("sentence")).to_have_text(ANSWER)
    assert bench.answer() == (BEST, True)
    in_view(bench.hook("sentence"), bench.hook("picture"))

    why = places(bench.hook("why"))
    bench.hook("why").click()
    expect(bench.hook("reason")).to_contain_text(f"at most {BEST} arcs")
    in_view(bench.hook("reason"), bench.hook("why-g"), bench.hook("why-h"))
    assert (places(bench.hook("why")), places(*bar), scrolls(bench)) == (why, before, False)
    assert bench.accessibility_faults() == []

    link = bench.share()
    in_view(bench.hook("qr"))
    assert bench.hook("qr").bounding_box()["height"] > 0.7 * PROJECTOR["height"]
    assert scan(bench) == link
    bench.page.keyboard.press("Escape")

    bench.ask("distance")
    expect(bench.hook("asked")).to_contain_text("turn G into H")


def test_a_student_follows_the_link_on_a_phone(bench, visit):
    bench.fill(*TEXTS)
    bench.answer()
    plain = bench.share()
    bench.button("Ask first").click()
    expect(bench.page.get_by_label("Link", exact=True)).not_to_have_value(plain)
    link = scan(bench)

    phone = visit(viewport=PHONE, has_touch=True, is_mobile=True)
    phone.host.gate_for = ".wasm"
    phone.open(link[link.index("#") :])
    expect(phone.hook("folded-g").locator(".vertex")).to_have_text(list("abcd"))  # before Python is up
    phone.host.gate.set()
    expect(phone.hook("answer")).to_have_attribute("data-state", "done", timeout=90_000)
    in_view(phone.hook("folded-g"), phone.hook("folded-h"), phone.hook("asked"), phone.button("Try it"))
    assert is_secret(phone)
    phone.hook("folded-g").tap()
    assert phone.texts() == TEXTS

    phone.button("Try it").tap()
    expect(phone.hook("score")).to_contain_text("0 arcs")
    in_view(phone.hook("tool"))
    before = places(phone.page.locator(".check .dot"))
    phone.hook("check-g").get_by_role("button", name="Vertex a").tap()
    phone.hook("check-h").get_by_role("button", name="Vertex 3").tap()
    field = phone.hook("tool").get_by_role("textbox")
    expect(field).to_have_value("3 - - -")
    expect(phone.page.locator(".check .glow")).to_have_count(0)

    field.fill("[1, 2, 3, 4]")  # what a program that counts from 0 prints for an optimum
    expect(phone.hook("check-hint")).to_contain_text("Read as counted from 1.")
    phone.button("Count from 0 instead").tap()
    expect(phone.hook("check-hint")).to_contain_text("Read as counted from 0.")
    expect(phone.hook("check-g").locator(".tag")).to_have_text(list("2345"))
    phone.button("Check").tap()
    expect(phone.hook("verdict")).to_contain_text("Valid and optimal")
    in_view(phone.hook("verdict"), phone.hook("check-g"), phone.hook("check-h"))
    assert places(phone.page.locator(".check .dot")) == before

    phone.page.reload()
    phone.button("Reveal the answer").tap()
    expect(phone.hook("sentence")).to_have_text(ANSWER, timeout=90_000)
    phone.hook("why").tap()
    in_view(phone.hook("reason"))
    assert phone.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]
    assert phone.accessibility_faults() == []
    phone.button("Edit the graphs and options").tap()
    expect(phone.hook("graph-g")).to_be_visible()
