// The typesetter, for the build and for the page.
import katex from "katex";

/** A formula as HTML for the eye, with MathML for screen readers and its LaTeX for copying. Bad LaTeX throws. */
export const toHTML = (latex, displayed) => katex.renderToString(latex, { displayMode: displayed, strict: "ignore" });
