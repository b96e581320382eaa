import { pathToFileURL } from "node:url";
import { findChromium, reader } from "./readers.ts";

export const launch = () =>
  reader("playwright-core").chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      // As on macOS and Windows: letters keep their true widths, and have no coloured fringes.
      "--font-render-hinting=none",
      "--disable-lcd-text",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

/** Opens a file, and notes every request that it makes for anything else. None is let through. */
export async function open(browser, path, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, reducedMotion: "reduce", ...options });
  const url = pathToFileURL(path).href;
  const requests = [];
  await page.route("**/*", (route) => {
    if (route.request().url() === url) return route.continue();
    requests.push(route.request().url());
    return route.abort();
  });
  await page.goto(url);
  if (options.javaScriptEnabled !== false) await page.evaluate(() => document.fonts.ready);
  return { page, requests };
}

export async function axeViolations(page) {
  await page.evaluate(reader("axe-core").source);
  const { violations } = await page.evaluate(() => globalThis.axe.run({ resultTypes: ["violations"] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 120)} ${nodes[0].failureSummary}`);
}

/** What is wrong with the text at a width: it scrolls sideways, leaves its box, overlaps, breaks inside a word or is too small. */
export async function layoutFaults(page, width, { height = 800, within = "body" } = {}) {
  await page.setViewportSize({ width, height });
  const faults = await page.evaluate((selector) => {
    const found = [];
    if (document.documentElement.scrollWidth > innerWidth) found.push("scrolls sideways");
    const lines = [];
    const walker = document.createTreeWalker(document.querySelector(selector), NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      const words = node.data.trim().slice(0, 30);
      const range = document.createRange();
      range.selectNodeContents(node);
      const rects = [...range.getClientRects()].filter((rect) => rect.width > 0);
      if (!words || !rects.length) continue;
      const size = Number.parseFloat(getComputedStyle(node.parentElement).fontSize);
      if (size < 12.99) found.push(`${size}px: ${words}`);
      const block = node.parentElement.closest("[class^=s]");
      const bounds = block.getBoundingClientRect();
      for (const rect of rects) {
        const right = block.tagName === "PRE" ? bounds.right : rect.right;
        if (rect.left < -0.5 || right > innerWidth + 0.5) found.push(`off the page: ${words}`);
        if (rect.left < bounds.left - 1.5 || right > bounds.right + 1.5) found.push(`outside its box: ${words}`);
        const middle = (rect.top + rect.bottom) / 2;
        lines.push({ block, words, left: rect.left, right, top: middle - size * 0.4, bottom: middle + size * 0.4 });
      }
      for (const word of block.tagName === "PRE"
        ? []
        : node.data.matchAll(/(?<![A-Za-zÀ-ÿ\d\u00AD])[A-Za-zÀ-ÿ\d]{2,}(?![A-Za-zÀ-ÿ\d\u00AD])/g)) {
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        if (new Set([...range.getClientRects()].map((rect) => Math.round(rect.top))).size > 1)
          found.push(`broken word: ${word[0]}`);
      }
    }
    lines.sort((a, b) => a.top - b.top);
    lines.forEach((a, index) => {
      for (let next = index + 1; lines[next]?.top < a.bottom; next++) {
        const b = lines[next];
        if (a.block !== b.block && a.left < b.right - 1 && b.left < a.right - 1)
          found.push(`overlap: ${a.words} / ${b.words}`);
      }
    });
    return found;
  }, within);
  return faults.map((fault) => `${width}px ${fault}`);
}

/** The same for each slide of a deck, and whether a text reaches below a box that holds it. */
export async function slideFaults(page, width = 1280) {
  const faults = [];
  const count = await page.locator("section.slide").count();
  for (let number = 1; number <= count; number++) {
    const within = `[data-slide="${number}"]`;
    await page.evaluate((hash) => {
      location.hash = hash;
    }, `#${number}`);
    const spilled = await page.evaluate((selector) => {
      const texts = [...document.querySelectorAll(`${selector} :is(p,h2,h3,pre,figcaption)`)];
      return texts.flatMap((text) => {
        const { top, bottom } = text.getBoundingClientRect();
        for (let box = text; !box.matches(".slide") && getComputedStyle(box).position !== "absolute"; ) {
          box = box.parentElement;
          const bounds = box.getBoundingClientRect();
          if (bottom > bounds.bottom + 2.5 || top < bounds.top - 2.5) return `spills: ${text.textContent.slice(0, 30)}`;
        }
        return [];
      });
    }, within);
    const found = [...spilled, ...(await layoutFaults(page, width, { height: 720, within }))];
    faults.push(...found.map((fault) => `slide ${number}: ${fault}`));
  }
  return faults;
}
