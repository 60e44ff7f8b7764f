"""The page in Chromium: how long its main thread is ever busy, and a way into its real worker."""

import json
from contextlib import contextmanager
from time import perf_counter

from browser.workbench import workbench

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
def settled():
    """The page, once the service worker has copied the site for offline use: that would take a core."""
    with workbench() as bench:
        bench.page.wait_for_function("() => navigator.serviceWorker.controller")
        yield bench


def traced(bench, work, *arguments):
    """How long the work took, the main thread's longest task, and the most CPU time in one task, as text.

    The CPU time depends less on what else the machine is doing.
    """
    browser = bench.context.browser
    browser.start_tracing(page=bench.page, categories=["disabled-by-default-devtools.timeline"])
    start = perf_counter()
    work(bench, *arguments)
    took = perf_counter() - start
    bench.page.wait_for_timeout(1000)  # saving comes a moment after the last change
    events = json.loads(browser.stop_tracing())["traceEvents"]
    main = {(e["pid"], e["tid"]) for e in events if e.get("args", {}).get("name") == "CrRendererMain"}
    tasks = [e for e in events if e["name"] == "RunTask" and (e["pid"], e["tid"]) in main]
    longest = (max(task.get(clock, 0) for task in tasks) / 1000 for clock in ("dur", "tdur"))
    return f"{took:.1f} s", *(f"{milliseconds:.0f} ms" for milliseconds in longest)
