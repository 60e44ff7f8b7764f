"""What the people in a lecture hall see."""

import base64

from playwright.sync_api import expect

import oracle
from buildtools.vendor import NPM
from commongraph import Graph
from commongraph.formats import write_graph

PROJECTOR = {"width": 1280, "height": 720}
PHONE = {"width": 390, "height": 664}

G = Graph(4, [(0, 1), (1, 2), (2, 0), (2, 3)], names="abcd")
H = Graph(5, [(0, 1), (1, 2), (2, 3), (3, 0), (3, 4)])
"""A triangle with a tail, and a square with a tail."""
TEXTS = "a -> b\nb -> c\nc -> a\nc -> d\n", write_graph(H)
BEST = oracle.common_edges(G, H)
ANSWER = f"G and H have {BEST} arcs in common."


def in_view(*parts):
    for part in parts:
        expect(part).to_be_in_viewport(ratio=0.99)


def places(*parts):
    """The box of everything that these locators find."""
    boxes = "(all) => all.map((one) => Object.values(one.getBoundingClientRect().toJSON()).map(Math.round))"
    found = [part.evaluate_all(boxes) for part in parts]
    assert all(found)
    return found


def scrolls(bench):
    """Whether the page is larger than the window."""
    return bench.page.evaluate(
        "document.documentElement.scrollHeight > innerHeight || document.documentElement.scrollWidth > innerWidth"
    )


def dot(bench, hook, u):
    return bench.hook(hook).locator(f'[data-vertex="{u}"] .dot')


def is_secret(bench):
    """Neither the page nor a screen reader tells the optimum."""
    return f"{BEST} arcs in common" not in bench.page.locator("main").text_content() and not bench.hook("why").count()


def scan(bench):
    """Read the QR code off a screenshot, as a camera would, with a library that did not write it."""
    bench.page.evaluate((NPM / "jsqr" / "dist" / "jsQR.js").read_text("utf-8") + ";null")
    read = """async (png) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
        const paper = new OffscreenCanvas(image.width, image.height).getContext("2d");
        paper.drawImage(image, 0, 0);
        return jsQR(paper.getImageData(0, 0, image.width, image.height).data, image.width, image.height)?.data;
    }"""
    return bench.page.evaluate(read, base64.b64encode(bench.hook("qr").screenshot()).decode())
