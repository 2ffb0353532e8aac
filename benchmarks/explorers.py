"""Time each explorer in the built book: python -m benchmarks.explorers [NAME ...].

A time runs from the change until the typeset result has been laid out. The state "at its limit" is the
costliest of a seeded sample from the far ends of the controls, judged in this process.
"""

from __future__ import annotations

import random
import re
import statistics
import sys
import time

from symlib import explorers, partitions
from symlib.explorers.controls import Choice, Control, PartitionPicker, Slider
from symlib.explorers.explorer import REGISTRY, Explorer
from symlib.reading.partitions import spell

from .heavy_texts import HEAVY_TEXTS
from .hosting import LOOPBACK, SITE, visit

SAMPLES = 60
TARGETS = {"Default": 50, "Limit": 1000}  # ms

CHANGE = """async (host, texts) => {
    const button = host.appendChild(Object.assign(document.createElement("button"), { hidden: true }));
    button.dataset.set = JSON.stringify(texts);
    host.scrollIntoView({ behavior: "instant" });
    await new Promise((done) => setTimeout(done, 150));
    const start = performance.now();
    button.click();
    button.remove();
    await new Promise((done) => new MutationObserver(() => host.ariaBusy === "false" && done())
        .observe(host, { attributeFilter: ["aria-busy"] }));
    host.getBoundingClientRect();
    const error = [...host.querySelectorAll("[role=alert]")].map((node) => node.textContent).join("");
    if (error) throw new Error(error);
    return performance.now() - start;
}"""


def far_ends(explorer: Explorer, name: str, control: Control) -> list[str]:
    if isinstance(control, PartitionPicker):
        weights = [control.max_weight] * 3 + [control.max_weight - 1, control.max_weight // 2]
        return [spell(shape) for weight in weights for shape in partitions(weight)] + ["1"]
    if isinstance(control, Slider):
        return list(map(str, [control.high, control.high, (control.low + control.high) // 2, control.low]))
    if isinstance(control, Choice):
        return list(control.options)
    return [control.default, *HEAVY_TEXTS.get((explorer.name, name), []) * 3]


def costliest(explorer: Explorer) -> dict[str, str]:
    """Python is about three times slower in the page, and typesetting goes by the length of the LaTeX."""
    rng = random.Random(1882)
    costs: dict[tuple[tuple[str, str], ...], float] = {}
    ends = {name: far_ends(explorer, name, control) for name, control in explorer.controls.items()}
    for _ in range(20 * SAMPLES):
        state = tuple((name, rng.choice(texts)) for name, texts in ends.items())
        if state not in costs and len(costs) < SAMPLES:
            start = time.process_time()
            if html := explorer.respond(dict(state))["html"]:
                html = re.sub("<details(?! open).*?</details>", "", html)  # typeset only when it is opened
                latex = sum(len(formula) + 10 for formula in re.findall(r"\\\((.*?)\\\)", html))
                costs[state] = 3 * (time.process_time() - start) + 1e-5 * latex + 3e-7 * len(html)
    return dict(max(costs, key=costs.__getitem__))


def summarise(times: dict[str, tuple[float, float]]) -> None:
    print("\n| State | Target, ms | Within it | Median, ms | The slowest, ms |\n|---|---|---|---|---|")
    for column, (state, target) in enumerate(TARGETS.items()):
        ranked = sorted(((pair[column], name) for name, pair in times.items()), reverse=True)
        within = sum(taken <= target for taken, _ in ranked)
        median = statistics.median(taken for taken, _ in ranked)
        slowest = ", ".join(f"`{name}` {taken:.0f}" for taken, name in ranked[:4])
        print(f"| {state} | {target} | {within} of {len(ranked)} | {median:.0f} | {slowest} |")


def main(names: list[str]) -> None:
    left = [name for name in names or explorers.__all__ if name in REGISTRY]
    print("| Explorer | Default, ms | Limit, ms | The state at its limit |\n|---|---|---|---|")
    times: dict[str, tuple[float, float]] = {}
    with visit(LOOPBACK) as (page, site):
        for file in sorted((SITE / "book").rglob("*.html"), key=lambda file: file.name):
            here = [name for name in left if f'data-explorer="{name}"' in file.read_text("utf-8")]
            if here:
                page.goto(site.address + file.relative_to(SITE).as_posix())
                page.wait_for_selector("html[data-loaded][data-runtime=ready]", state="attached")
            for name in here:
                left.remove(name)
                explorer, host = REGISTRY[name], page.locator(f'[data-explorer="{name}"]').first
                usual = statistics.median(host.evaluate(CHANGE, explorer.texts) for _ in range(5))
                state = costliest(explorer)
                shown = "; ".join(text[:24] for text in state.values() if text != "0").replace("\n", " ")
                times[name] = usual, host.evaluate(CHANGE, state)
                print(f"| `{name}` | {usual:.0f} | {times[name][1]:.0f} | {shown} |", flush=True)
    summarise(times)


if __name__ == "__main__":
    main(sys.argv[1:])
