// Typesets for the build. Reads a list of [LaTeX, displayed], and writes { html } or { error } for each.
import { readFileSync } from "node:fs";
import { toHTML } from "./page/formula.js";

const results = JSON.parse(readFileSync(0, "utf8")).map(([latex, displayed]) => {
  try {
    return { html: toHTML(latex, displayed) };
  } catch (error) {
    return { error: error.rawMessage ?? error.message };
  }
});
process.stdout.write(JSON.stringify(results));
