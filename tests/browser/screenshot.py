"""Retake the README's picture: `PYTHONPATH=.:tests .venv/bin/python -m browser.screenshot`."""

from browser.workbench import workbench
from buildtools.vendor import ROOT

if __name__ == "__main__":
    with workbench(device_scale_factor=1.5) as bench:
        bench.ask("extend")
        bench.option("Copies", 2)
        bench.answer()
        bench.page.evaluate("document.activeElement.blur()")
        bench.page.mouse.move(0, 0)
        bench.page.screenshot(path=ROOT / "docs" / "screenshot.png")
