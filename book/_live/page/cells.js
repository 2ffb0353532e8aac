// Code cells that can be edited and run in the page.
import { button, element } from "../../../symlib/explorers/controls.js";
import { activate } from "./explorers.js";
import { loadScript } from "./files.js";
import { parsed, replace } from "./typeset.js";

const { runtime, Stopped } = symlibRuntime;

class Cell {
  #editor = null;
  #pending = false;

  constructor(node, above) {
    this.node = node;
    this.above = above;
    this.listing = node.querySelector(".cell_input .highlight").parentNode;
    this.original = this.listing.querySelector("pre").textContent.trimEnd();
    if (!node.classList.contains("needs-notebook")) this.#addControls();
  }

  get source() {
    return this.#editor?.state.doc.toString() ?? this.original;
  }

  #addControls() {
    const name = `cell ${this.above.length + 1}`;
    const control = (label, action) => button(label, action, { "aria-label": `${label} ${name}` });
    this.name = name;
    this.buttons = {
      run: control("Run", () => this.run()),
      stop: control("Stop", () => runtime.stop(this)),
      edit: control("Edit", () => this.edit()),
      reset: control("Reset", () => this.reset()),
    };
    this.status = element("span", { role: "status", class: "symlib-status" });
    this.listing.after(element("div", { class: "symlib-toolbar" }, ...Object.values(this.buttons), this.status));
    this.listing.querySelector("pre").addEventListener("click", (event) => {
      if (getSelection().isCollapsed && event.pointerType !== "touch") this.edit(event);
    });
    this.stored = this.node.querySelector(".cell_output");
    this.output = element("div", { class: "cell_output symlib-live", "data-cell-output": "", hidden: "" });
    this.node.append(this.output);
    this.node.dataset.cell = this.above.length + 1;
    runtime.addEventListener("change", () => this.#pending && this.#say(runtime.progress(this) || "Running…"));
    this.#say("");
  }

  #say(text) {
    if (this.status.textContent !== text) this.status.textContent = text;
    this.node.setAttribute("aria-busy", this.#pending && runtime.state !== "failed");
    const { run, stop, edit, reset } = this.buttons;
    const focused = document.activeElement;
    stop.hidden = !this.#pending;
    edit.hidden = Boolean(this.#editor);
    reset.hidden = !this.#editor && this.output.hidden;
    if ([stop, reset].includes(focused) && focused.hidden) run.focus();
  }

  async edit(click) {
    try {
      await loadScript("editor.js", "The editor");
      this.#editor ??= symlibEditor.open(this.listing, this.original, `Code of ${this.name}`, () => this.run());
    } catch (error) {
      return this.#say(error.message);
    }
    this.listing.hidden = true;
    this.#say(this.#pending ? this.status.textContent : "Shift+Enter runs the cell.");
    const anchor = click && this.#editor.posAtCoords({ x: click.clientX, y: click.clientY });
    if (anchor) this.#editor.dispatch({ selection: { anchor } });
    this.#editor.focus();
  }

  async run() {
    if (runtime.state === "failed") runtime.start();
    if (this.#pending) return;
    this.#pending = true;
    let outcome;
    try {
      const reply = await runtime.ask({ cells: [...this.above, this].map((cell) => cell.source) }, this);
      await this.#show(reply);
      outcome = reply.error ? "The cell did not finish." : "Done.";
    } catch (error) {
      outcome = error instanceof Stopped ? "Stopped. Your edits are kept." : error.message;
    }
    this.#pending = false;
    this.#say(this.resetting ? "" : outcome);
    this.resetting = false;
  }

  async #show({ outputs, cut, error, missing, at }) {
    const text = (content, attributes) => element("pre", attributes, content);
    const nodes = outputs.map((item) =>
      "html" in item ? element("div", { class: "output" }, ...parsed(item.html)) : text(item.text),
    );
    if (cut) nodes.push(text("The rest of the output was cut."));
    if (error) {
      const above = at < this.above.length ? `This cell needs cell ${at + 1} above, which failed.\n` : "";
      nodes.push(text(above + error, { role: "alert", class: "symlib-traceback" }));
    }
    const notebook = document.querySelector("a.btn-download-source-button");
    if (missing && notebook) nodes.push(element("a", { href: notebook.href, download: "" }, "Download the notebook"));
    this.#useLiveOutput(true);
    await replace(this.output, nodes);
    for (const host of this.output.querySelectorAll("[data-explorer]")) activate(host, { linkable: false });
  }

  #useLiveOutput(live) {
    this.output.hidden = !live;
    if (this.stored) this.stored.hidden = live;
  }

  reset() {
    this.resetting = this.#pending;
    runtime.stop(this);
    this.#editor?.destroy();
    this.#editor = null;
    this.listing.hidden = false;
    this.#useLiveOutput(false);
    this.output.replaceChildren();
    this.#say("");
  }
}

export function activateCells(root) {
  const cells = [];
  for (const node of root.querySelectorAll(".cell:has(.cell_input)")) cells.push(new Cell(node, [...cells]));
}
