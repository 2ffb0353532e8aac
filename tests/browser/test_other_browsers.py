"""A short visit in Firefox and in WebKit: an explorer, an answer, a cell, Stop, and the next page."""

import json

import pytest

from engines import firefox, webkit
from pages import CHAPTER_2, until

ANSWER = "#ex-m22-in-e [data-explorer]"
CELL = "[data-cell='1']"


class Visit:
    def __init__(self, driver, address):
        self.driver, self.address = driver, address

    def script(self, code, selector="html"):
        """Run some code, in which `node` is the first element that the selector finds."""
        return self.driver.execute_script(
            f"const node = document.querySelector({json.dumps(selector)}); {code}"
        )

    def wait_for(self, selector, text=""):
        until(lambda: self.script(f"return node?.textContent.includes({json.dumps(text)})", selector))

    def open(self, name):
        self.driver.get(f"{self.address}{name}.html")
        self.wait_for("html[data-loaded][data-runtime=ready]")

    def reach(self, selector):
        self.wait_for(selector)
        self.script("node.scrollIntoView({ block: 'center' })", selector)
        return self.driver.find_element("css selector", selector)

    def fill(self, selector, text):
        self.reach(selector)
        self.script(
            "node.focus(); node.select ? node.select() : getSelection().selectAllChildren(node)", selector
        )
        self.script(f"document.execCommand('insertText', false, {json.dumps(text)})")

    def press(self, name):
        self.reach(f'button[aria-label="{name}"]:not([hidden])').click()


@pytest.mark.parametrize("engine", [firefox, webkit], ids=lambda engine: engine.__name__)
def test_a_short_visit(engine, address):
    with engine() as driver:
        visit = Visit(driver, address)
        visit.open(CHAPTER_2)
        visit.fill("[data-explorer=character_rows] input", "4,4")
        visit.wait_for("[data-explorer=character_rows] [data-output]:has(.katex)", "s_{4,4}")

        visit.fill(f"{ANSWER} input", "2(e4 - e[1,3]) + e2^2")
        visit.reach(f"{ANSWER} .symlib-controls button").click()
        visit.wait_for(f"{ANSWER} [data-correct=true]")

        visit.press("Edit cell 1")
        visit.fill(f"{CELL} .cm-content", "while True: pass")
        visit.wait_for(f"{CELL} .cm-content", "while True")
        visit.press("Run cell 1")
        visit.wait_for(f"{CELL} [role=status]", "Running")
        visit.press("Stop cell 1")
        visit.wait_for(f"{CELL} [role=status]", "Stopped")
        visit.fill(f"{CELL} .cm-content", "from symlib import s; s[3] * s[2]")
        visit.press("Run cell 1")
        visit.wait_for(f"{CELL} [data-cell-output]:has(.katex)", "s_{4,1}")

        visit.open("book/index")
        assert visit.script("return node.dataset.start") == "snapshot"
        assert visit.script("return node", ".katex-error") is None
