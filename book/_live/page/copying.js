// Copying gives the prose with its formulas as LaTeX, which the calculator and the answer boxes read.
import { element } from "../../../symlib/explorers/controls.js";
import { untypeset } from "./typeset.js";

const FORMULA = "span.math, span.mathjax_process";
const NOT_TEXT = ".headerlink, .symlib-toolbar, .symlib-footer, .symlib-controls, .copybtn, .toggle-button";

const elementAt = (node) => (node instanceof Element ? node : node.parentElement);

function latexOf(formula) {
  const latex = untypeset(formula) || (formula.querySelector("annotation") ?? formula).textContent;
  return latex.replace(/^\\displaystyle (\{\}(?![_^]))?/, "").trim();
}

/** The selection, widened to whole formulas. One that it only touches at an end is left out. */
function widened(selected) {
  const range = selected.cloneRange();
  const [first, last] = [range.startContainer, range.endContainer].map((node) => elementAt(node).closest(FORMULA));
  const shows = (formula) => {
    const part = new Range();
    part.selectNodeContents(formula.querySelector(".katex-html") ?? formula);
    if (formula === first) part.setStart(selected.startContainer, selected.startOffset);
    if (formula === last) part.setEnd(selected.endContainer, selected.endOffset);
    return /[^\s\u200b]/.test(part.toString());
  };
  if (first) shows(first) ? range.setStartBefore(first) : range.setStartAfter(first);
  if (last) shows(last) ? range.setEndAfter(last) : range.setEndBefore(last);
  return range;
}

/** A copy of what a range holds, inside copies of the elements around it. */
function contentsOf(range) {
  let copy = range.cloneContents();
  for (let around = elementAt(range.commonAncestorContainer); around !== document.documentElement; ) {
    const shell = around === document.body ? element("div") : around.cloneNode(false);
    shell.removeAttribute("popover");
    shell.append(copy);
    [copy, around] = [shell, around.parentElement];
  }
  return copy;
}

function textOf(copy) {
  for (const node of copy.querySelectorAll(NOT_TEXT)) node.remove();
  // A long sum is set term by term, so that it can wrap. It is one formula, with the terms that are folded away.
  for (const sum of copy.querySelectorAll(".symlib-formula")) {
    const terms = [...sum.querySelectorAll(FORMULA)].map(latexOf);
    sum.replaceChildren(terms.length ? `$${terms.join(" ")}$` : "");
  }
  for (const formula of copy.querySelectorAll(FORMULA)) {
    const dollars = formula.querySelector(".katex-display") ? "$$" : "$";
    formula.replaceWith(dollars + latexOf(formula) + dollars);
  }
  // Only in the page does `innerText` keep the paragraphs and rows, and leave out what is hidden.
  copy.className = "symlib-copying";
  document.body.append(copy);
  const text = copy.innerText.trim();
  copy.remove();
  return text;
}

export function copyFormulasAsLatex() {
  document.addEventListener("copy", (event) => {
    const selection = getSelection();
    if (selection.isCollapsed || elementAt(event.target).closest("input, textarea, .cm-editor")) return;
    const copy = contentsOf(widened(selection.getRangeAt(0)));
    if (!copy.querySelector(FORMULA)) return;
    event.clipboardData.setData("text/plain", textOf(copy));
    event.preventDefault();
  });
}
