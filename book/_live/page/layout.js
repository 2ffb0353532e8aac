// A chapter has a thousand formulas, and laying them out at once would block the page.
// So reading.css has the browser skip the blocks that are out of sight, and here they are laid out a few at a time.
// After that the page has its true height, and nothing moves under a reader who scrolls back.

// As in reading.css.
const BLOCKS = ":is(section, .admonition) > :is(p:not(.admonition-title), ul, ol, dl, div.math), .output > *";
const BATCH = 1000; // elements
const HEAD_START = 1000; // ms that are left to Python

const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

/** The first block that begins in the window. Its place is known without laying out what is in it. */
function firstInSight(article) {
  const blocks = article.querySelectorAll("section:not(.admonition *) > :not(section)");
  return [...blocks].find((block) => block.getBoundingClientRect().top >= 0);
}

function layOutBatch(waiting) {
  for (let size = 0; size < BATCH && waiting.length; ) {
    const block = waiting.shift();
    block.style.contentVisibility = "visible";
    size += 1 + block.getElementsByTagName("*").length;
  }
}

export async function layOutGradually(article) {
  const waiting = [...article.querySelectorAll(BLOCKS)];
  layOutBatch(waiting); // the top of the page, before it is first shown
  await pause(HEAD_START);
  while (waiting.length) {
    const anchor = scrollY > 0 && firstInSight(article);
    const place = anchor && anchor.getBoundingClientRect().top;
    layOutBatch(waiting);
    // Some browsers keep the reader's place by themselves, and then this is nothing.
    const moved = anchor ? anchor.getBoundingClientRect().top - place : 0;
    if (Math.abs(moved) >= 1) scrollBy({ top: moved, behavior: "instant" });
    await new Promise(requestAnimationFrame);
    await pause(20);
  }
  for (const section of article.querySelectorAll(":scope > section > section")) section.classList.add("symlib-laid-out");
}
