// A reference opens what it refers to in place: by hover, focus or tap. The build wrote the previews.
import { autoUpdate, computePosition, flip, inline, offset, shift, size } from "@floating-ui/dom";
import { element } from "../../../symlib/explorers/controls.js";
import { watchScrollers } from "./scrollers.js";

const PAUSE = 250; // ms for a pointer to show that it means the link, or to cross from there to the preview
const padding = { top: 56, right: 8, bottom: 8, left: 8 }; // the theme's bar covers the top

const card = element("div", { id: "symlib-preview", popover: "manual", role: "dialog", "aria-label": "Preview" });
let current = null; // the link whose preview is open, or on its way
let stopFollowing = null;
let timer = null;

async function place(link) {
  const apply = ({ availableHeight }) => (card.style.maxHeight = `${Math.max(availableHeight, 120)}px`);
  const middleware = [inline(), offset(6), flip({ padding }), shift({ padding }), size({ padding, apply })];
  const { x, y } = await computePosition(link, card, { strategy: "fixed", middleware });
  Object.assign(card.style, { left: `${x}px`, top: `${y}px` });
}

/** Show a link's preview. The promise is false if that could not be had. */
async function open(link) {
  clearTimeout(timer);
  if (link === current) return true;
  close();
  current = link;
  const html = await fetch(link.dataset.preview)
    .then((response) => response.ok && response.text())
    .catch(() => false);
  if (link !== current) return true;
  if (!html) return (close(), false);
  card.innerHTML = html;
  card.querySelector(".symlib-place-link a").href = link.href;
  card.style.maxHeight = "";
  card.showPopover();
  link.setAttribute("aria-details", card.id);
  stopFollowing?.();
  stopFollowing = autoUpdate(link, card, () => place(link), { elementResize: false });
  watchScrollers(card);
  return true;
}

function close() {
  clearTimeout(timer);
  if (!current) return;
  stopFollowing?.();
  current.removeAttribute("aria-details");
  current = null;
  card.togglePopover(false);
}

function soon(action) {
  clearTimeout(timer);
  timer = setTimeout(action, PAUSE);
}

export function activatePreviews(article) {
  if (location.protocol === "file:" || !card.showPopover) return; // the links still lead there
  article.append(card);
  let touched = false;
  const byMouse = (action) => (event) => event.pointerType === "mouse" && action();
  const keyboardOn = (link) => link?.matches(":focus-visible");
  const leave = byMouse(() => soon(() => keyboardOn(current) || close()));

  for (const link of article.querySelectorAll("a[data-preview]")) {
    link.addEventListener("pointerenter", byMouse(() => soon(() => open(link))));
    link.addEventListener("pointerleave", leave);
    link.addEventListener("focus", () => keyboardOn(link) && open(link));
    // The first tap opens the preview, and a second follows the link.
    link.addEventListener("click", async (event) => {
      if (!touched || link === current) return close();
      event.preventDefault();
      if (!(await open(link))) location.assign(link.href);
    });
  }
  card.addEventListener("pointerenter", () => clearTimeout(timer));
  card.addEventListener("pointerleave", leave);
  card.addEventListener("click", ({ target }) => target.closest("a") && close());

  const closeIfOutside = ({ target }) => card.contains(target) || target.contains(card) || current?.contains(target) || close();
  document.addEventListener("focusin", closeIfOutside);
  document.addEventListener("pointerdown", ({ target, pointerType }) => {
    touched = pointerType !== "mouse";
    if (!card.contains(target) && !current?.contains(target)) close();
  });
  document.addEventListener("keydown", ({ key }) => {
    touched = false;
    if (key === "Escape") close();
  });
}
