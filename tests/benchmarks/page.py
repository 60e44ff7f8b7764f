"""The page in Chromium: how long its main thread is ever busy, and a way into its real worker."""

import json
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

from playwright.sync_api import expect

from browser.pairs import generated
from browser.workbench import workbench
from commongraph.asking.catalog import QUESTIONS
from commongraph.limits import MAX_MULTIPLICITY, MAX_PAIRS, MAX_VERTICES

# The browser reports only tasks of 50 ms and more.
_WATCH = """() => {
    window.longest = 0;
    window.observer ??= new PerformanceObserver((tasks) => {
        for (const task of tasks.getEntries()) longest = Math.max(longest, task.duration);
    });
    observer.observe({ type: "longtask" });
}"""
_JOB = """async ({ startJob }, request) => {
    const [op, args] = JSON.parse(request);
    const [start, progress] = [performance.now(), []];
    const seconds = () => (performance.now() - start) / 1000;
    const onProgress = ({ result, ...rest }) => progress.push({ ...rest, at: seconds(), answered: Boolean(result) });
    const value = await startJob(op, args, onProgress).done;
    return JSON.stringify({ value, progress, seconds: seconds() });
}"""


class Bridge:
    """Requests to `commongraph.bridge` in the page's own worker, through the page's own client."""

    def __init__(self, bench):
        self.bench = bench

    def request(self, op, **arguments):
        """Run a call, or a job to its end: `{"value", "seconds", "progress"}`.

        Each entry of `progress` has `at`, the seconds since the request, and `answered`, whether it held a result.
        """
        return json.loads(self.bench.run("solver/client.js", _JOB, json.dumps([op, arguments])))


@contextmanager
def booted():
    with workbench() as bench:
        yield Bridge(bench)


def measure():
    """Rows of a label and a figure."""
    with workbench() as bench, TemporaryDirectory() as folder:
        return [*_dense(bench), *_at_the_limits(bench, Path(folder))]


def _dense(bench):
    bench.option("Time limit", 1)
    bench.page.evaluate(_WATCH)
    bench.upload(generated(150, 150, density=10_000 / (150 * 149), seed=1))
    for question in QUESTIONS:
        bench.ask(question)
        bench.answer()
        bench.page.locator(".panel.g canvas").hover()
    for button in ("Matrices side by side", "Search", "Mapping", "Dark theme", "Light theme"):
        bench.button(button).click()
    bench.button("Grid").first.click()
    bench.page.get_by_label("1 → 2", exact=True).fill("3")
    bench.answer()
    yield "150 vertices, 10,000 arcs, every question: longest main-thread task (target 100 ms)", _longest(bench)


def _at_the_limits(bench, folder):
    each = MAX_PAIRS // MAX_VERTICES
    lines = [f"{u} {(u + 7 * k) % MAX_VERTICES}" for u in range(MAX_VERTICES) for k in range(1, each + 1)]
    lines[0] += f" {MAX_MULTIPLICITY}"
    # From the disk: bytes that Playwright hands over are decoded on the very thread that is being measured.
    file = folder / "limits.txt"
    file.write_text("\n".join(lines))
    label = f"{MAX_VERTICES:,} vertices, {MAX_PAIRS:,} joined pairs ({file.stat().st_size / 1e6:.0f} MB)"

    bench.reset()
    bench.page.evaluate(_WATCH)
    start = perf_counter()
    bench.hook("file").set_input_files(file)
    expect(bench.hook("summary-g")).to_contain_text(f"{MAX_VERTICES:,} vertices", timeout=600_000)
    yield f"{label}: read and pictured in", f"{perf_counter() - start:.1f} s"
    expect(bench.hook("answer")).to_have_attribute("data-state", "done", timeout=600_000)
    yield f"{label}: answered in", f"{perf_counter() - start:.1f} s"
    yield f"{label}: longest main-thread task", _longest(bench)


def _longest(bench):
    bench.page.wait_for_timeout(1000)  # saving comes a moment after the last change
    longest = bench.page.evaluate("longest")
    return f"{longest:.0f} ms" if longest else "under 50 ms"


if __name__ == "__main__":
    for row in measure():
        print(*row, sep=": ")
