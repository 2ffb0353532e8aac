"""Time the opening of the built book's pages: python -m benchmarks.opening [chapters | pages]."""

from __future__ import annotations

import statistics
import sys
from typing import Any

from playwright.sync_api import Page

from .hosting import LOOPBACK, SITE, Connection, Host, visit

FIRST, NEXT = (
    f"book/littlewood-richardson/{name}.html"
    for name in ("14-the-littlewood-richardson-rule", "13-schur-functions")
)
CONNECTIONS = [
    LOOPBACK,
    Connection("10 Mbit/s, 40 ms", 10, 0.04),
    Connection("1.6 Mbit/s, 150 ms, page slowed fourfold", 1.6, 0.15, 4),
]
DESKTOP: dict[str, Any] = {"viewport": {"width": 1280, "height": 800}}
PHONE: dict[str, Any] = {"viewport": {"width": 390, "height": 800}, "is_mobile": True, "has_touch": True}
REPEATS = 5

WATCH = """
window.figures = { text: 0, live: 0, shift: 0, task: 0 };
const watch = (type, note) => new PerformanceObserver((list) => list.getEntries().forEach(note))
    .observe({ type, buffered: true });
watch("paint", ({ name, startTime }) => name === "first-contentful-paint" && (figures.text = startTime));
watch("layout-shift", ({ value }) => (figures.shift += value));
watch("longtask", ({ duration }) => (figures.task = Math.max(figures.task, duration)));
new MutationObserver(() => {
    if (document.documentElement.dataset.runtime === "ready") figures.live ||= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-runtime"] });
"""
START_STOCK = """() => new Promise((done, onerror) => {
    const code = `import { loadPyodide } from "${location.origin}/stock/pyodide.mjs";
        await loadPyodide();
        postMessage("ready");`;
    const start = performance.now();
    const worker = new Worker(URL.createObjectURL(new Blob([code], { type: "text/javascript" })), { type: "module" });
    Object.assign(worker, { onerror, onmessage: () => (done(performance.now() - start), worker.terminate()) });
})"""


def opened(page: Page, host: Host, name: str, query: str = "") -> dict[str, float]:
    """The figures of one page, from the request for it until a second after it is live."""
    before = host.sent
    page.goto(host.address + name + query)
    has_explorer = 'data-explorer="' in (SITE / name).read_text("utf-8")
    page.wait_for_function("figures.live" if has_explorer else "figures.text", polling=200)
    page.wait_for_timeout(1000)
    return {**page.evaluate("figures"), "bytes": host.sent - before}


def stock(page: Page, host: Host) -> float:
    """The time that Pyodide, as it is published, takes to start in a worker of an empty page."""
    page.goto(f"{host.address}stock/package.json")
    return float(page.evaluate(START_STOCK))


def chapters() -> None:
    print("| Connection | Visit | Text, s | Live, s | Of stock | MB | Shift | Longest task, ms |")
    print("|---|---|---|---|---|---|---|---|")
    bare = 0.0
    for connection in CONNECTIONS:
        with visit(connection, **(PHONE if connection.slowdown > 1 else DESKTOP)) as (page, host):
            page.add_init_script(WATCH)
            first = opened(page, host, FIRST)
            later, stocks = [], []
            for i in range(REPEATS):
                # The query keeps the chapter itself out of the cache, as a next chapter would be.
                later.append(opened(page, host, NEXT, f"?{i}"))
                if connection is LOOPBACK:
                    stocks += [stock(page, host) for _ in range(1 if i else 2)][
                        -1:
                    ]  # the very first fills the cache
        bare = bare or statistics.median(stocks)
        usual = {key: statistics.median(figures[key] for figures in later) for key in first}
        for name, figures in [("First", first), ("Next", usual)]:
            ratio = f"{figures['live'] / bare:.2f}" if figures is usual else ""
            print(
                f"| {connection.name} | {name} | {figures['text'] / 1000:.1f} | {figures['live'] / 1000:.2f} "
                f"| {ratio} | {figures['bytes'] / 1e6:.2f} | {figures['shift']:.3f} | {figures['task']:.0f} |",
                flush=True,
            )
    print(f"\nStock Pyodide starts from a warm cache in {bare / 1000:.2f} s.\n")


def pages() -> None:
    names = [file.relative_to(SITE).as_posix() for file in sorted((SITE / "book").rglob("*.html"))]
    print("| Screen | Greatest shift | Longest task: median page, ms | Worst pages, ms |\n|---|---|---|---|")
    for screen in (DESKTOP, PHONE):
        with visit(LOOPBACK, **screen) as (page, host):
            page.add_init_script(WATCH)
            opened(page, host, FIRST)
            found = {
                name.rpartition("/")[2].removesuffix(".html"): opened(page, host, name) for name in names
            }
        shifted = max(found, key=lambda name: found[name]["shift"])
        tasks = sorted(((figures["task"], name) for name, figures in found.items()), reverse=True)
        worst = ", ".join(f"{task:.0f} ({name})" for task, name in tasks[:3])
        print(
            f"| {screen['viewport']['width']} px | {found[shifted]['shift']:.3f} ({shifted}) "
            f"| {statistics.median(task for task, _ in tasks):.0f} | {worst} |",
            flush=True,
        )


if __name__ == "__main__":
    for part in sys.argv[1:] or ["chapters", "pages"]:
        {"chapters": chapters, "pages": pages}[part]()
