// Putting new content into the page. What the page came with was typeset by the build.
import { element } from "../../../symlib/explorers/controls.js";
import { loadScript } from "./files.js";
import { watchScrollers } from "./scrollers.js";

export const loadTypesetter = () => loadScript("formula.js", "The typesetter");

/** The LaTeX of a span from `symlib.drawing.markup.math`, if it has not been typeset yet. */
export const untypeset = (span) => !span.firstElementChild && span.textContent.match(/^\\\((.*)\\\)$/s)?.[1];

/**
 * Typeset each \(…\) that `symlib.drawing.markup.math` wrote inside an element; any other text stays text.
 * This is done on return if the typesetter has loaded, as it has by Python's first reply. A fold waits until it opens.
 */
export async function typeset(root) {
  const spans = [...root.querySelectorAll("span.mathjax_process")].filter(untypeset);
  if (spans.length && !window.symlibFormula) await loadTypesetter();
  for (const span of spans) {
    const latex = untypeset(span);
    if (!latex || span.closest("details:not([open]) > :not(summary)")) continue;
    try {
      span.innerHTML = symlibFormula.toHTML(latex, false);
    } catch (error) {
      span.replaceChildren(element("code", { class: "katex-error", title: error.message }, latex));
    }
  }
}

document.addEventListener("toggle", ({ target }) => target.open && typeset(target), { capture: true });

/** Replace a node's children, and typeset the new ones. */
export async function replace(node, children) {
  await loadTypesetter();
  node.replaceChildren(...children);
  await typeset(node);
  watchScrollers(node);
}

/** The nodes of some HTML that symlib, or the reader's own code, produced. */
export function parsed(html) {
  return [...Object.assign(document.createElement("template"), { innerHTML: html }).content.childNodes];
}
