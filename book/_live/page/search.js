// The search page. Sphinx would cut each result's summary from the page's plain text; this one keeps its formulas.

const BEFORE = 100; // characters kept before the first word that was sought
const LENGTH = 260;

/** A passage's texts and formulas, in order. */
function pieces(node) {
  if (node instanceof Text || node.matches(".katex")) return [node];
  return node.matches(".headerlink") ? [] : [...node.childNodes].filter((child) => !(child instanceof Comment)).flatMap(pieces);
}

const textOf = (piece) => (piece instanceof Text ? piece.data : piece.querySelector(".katex-html").textContent);
const wordsOf = (passage) => pieces(passage).map(textOf).join("").toLowerCase();

/** The pieces that lie between two places in a passage. A formula is never cut. */
function between(passage, start, stop) {
  let at = 0;
  return pieces(passage).flatMap((piece) => {
    const [from, to] = [at, (at += textOf(piece).length)];
    if (to <= start || from >= stop) return [];
    return piece instanceof Text ? piece.data.slice(Math.max(start - from, 0), stop - from) : piece;
  });
}

/** Sphinx's index holds a section's title as plain text, with any LaTeX in it. */
function retitle(link, page, section) {
  const title = (heading) => {
    heading.querySelector(".section-number")?.remove();
    return pieces(heading);
  };
  const heading = section.querySelector(":scope > :is(h2, h3, h4)");
  if (heading?.querySelector(".katex")) link.replaceChildren(...title(page.querySelector("h1")), " > ", ...title(heading));
}

Search.makeSearchSummary = (html, keywords, anchor) => {
  const page = new DOMParser().parseFromString(html, "text/html").querySelector("article");
  const section = (anchor && page.ownerDocument.getElementById(anchor.slice(1))) || page;
  const summary = Object.assign(document.createElement("p"), { className: "context" });
  queueMicrotask(() => retitle(summary.parentNode.querySelector("a"), page, section));

  const places = (words) => [...keywords].map((word) => words.indexOf(word.toLowerCase())).filter((at) => at >= 0);
  let best = null;
  // The first passage with the most of the words. Code comes after all prose.
  for (const passage of [...section.querySelectorAll("p:not(.admonition-title)"), ...section.querySelectorAll("pre")]) {
    const words = wordsOf(passage);
    const found = places(words);
    if (words && (!best || found.length > best.found.length)) best = { passage, words, found };
  }
  if (!best) return summary;
  const { passage, words, found } = best;
  const first = found.length ? Math.min(...found) : 0;
  const start = first > BEFORE ? words.lastIndexOf(" ", first - BEFORE) + 1 : 0;
  const stop = `${words} `.indexOf(" ", Math.min(start + LENGTH, words.length));
  summary.append(start ? "… " : "", ...between(passage, start, stop), stop < words.length ? " …" : "");
  return summary;
};
