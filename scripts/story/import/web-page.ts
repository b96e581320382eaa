// A saved web page: its slides if it is a deck, and else its article.
import { InputError } from "../../base/finding.ts";
import { sum } from "../../base/lists.ts";
import { parseHtml } from "../html.ts";
import { type Converted, escaped, type Slide } from "./converted.ts";

/** As much of a DOM as is used here. */
interface Tag {
  innerHTML: string;
  textContent: string | null;
  getAttribute(name: string): string | null;
  setAttribute(name: string, value: string): void;
  hasAttribute(name: string): boolean;
  querySelector(selector: string): Tag | null;
  querySelectorAll(selector: string): Iterable<Tag>;
  closest(selector: string): Tag | null;
  remove(): void;
}

const FURNITURE =
  "script:not([type='text/template'],[type='application/ld+json']),style,nav,[role=navigation],[role=banner],[role=contentinfo],[role=dialog],[hidden],[aria-hidden=true],body>footer,body>aside";

/** A class such as market-share may hold the article's own words, so its name alone is no proof. */
function isOnlyLinks(element: Tag): boolean {
  const controls = [...element.querySelectorAll("a,button,h2,h3,h4")];
  const lettersIn = (tag: Tag): number => tag.textContent?.match(/[\p{L}\d]/gu)?.length ?? 0;
  return !!element.querySelector("a,button") && lettersIn(element) <= sum(controls.map(lettersIn));
}

function slideOf(section: Tag, notes: string): Slide {
  const own = [section.getAttribute("data-notes"), notes];
  for (const aside of section.querySelectorAll("aside.notes")) {
    own.push(aside.textContent?.replace(/[ \t]+/g, " ") ?? "");
    aside.remove();
  }
  const written = section.hasAttribute("data-markdown")
    ? (section.querySelector("textarea,script") ?? section).textContent
    : undefined;
  const indent = /^[ \t]*(?=\S)/m.exec(written ?? "")?.[0] ?? "";
  const styles = [...(section.closest("[data-marpit-svg]")?.querySelectorAll("figure[style]") ?? [])].map((one) =>
    one.getAttribute("style"),
  );
  const backdrops = [
    section.getAttribute("data-background-image"),
    ...styles.map((style) => /url\("(.*?)"\)/.exec(style ?? "")?.[1]),
  ];
  return {
    html: section.innerHTML + backdrops.map((url) => (url ? `<p><img src="${escaped(url)}"></p>` : "")).join(""),
    markdown: written?.replaceAll(`\n${indent}`, "\n").trim(),
    notes: own.filter(Boolean).join("\n").trim(),
  };
}

function slidesOf(page: Tag): Slide[] {
  const revealed = [...page.querySelectorAll(".reveal .slides section")].filter(
    (section) => !section.querySelector("section"),
  );
  if (revealed.length) return revealed.map((section) => slideOf(section, ""));
  // Marp draws a slide with a backdrop three times.
  const own =
    "[data-marpit-svg] section:not([data-marpit-advanced-background=background],[data-marpit-advanced-background=pseudo])";
  return [...page.querySelectorAll(own)].map((section, index) => {
    for (const running of section.querySelectorAll("header,footer")) running.remove();
    return slideOf(section, page.querySelector(`.bespoke-marp-note[data-index="${index}"]`)?.textContent ?? "");
  });
}

export async function fromWebPage(text: string, path: string): Promise<Converted> {
  // Only for its limit on depth.
  parseHtml(text);
  const [{ parseHTML }, { Readability }] = await Promise.all([import("linkedom"), import("@mozilla/readability")]);
  const whole = /<body[\s>]/i.test(text)
    ? text
    : `<html><body>${text.replace(/<\/?html[^>]*>|<!doctype[^>]*>/gi, "")}</body></html>`;
  const page = (parseHTML(whole) as unknown as { document: Tag }).document;
  const home =
    page.querySelector("link[rel=canonical]")?.getAttribute("href") ??
    page.querySelector("meta[property='og:url']")?.getAttribute("content");
  for (const link of home ? page.querySelectorAll("a[href]") : []) {
    const href = link.getAttribute("href") ?? "";
    if (!href.startsWith("#")) link.setAttribute("href", URL.parse(href, home ?? "")?.href ?? href);
  }
  for (const image of page.querySelectorAll("img[data-src]"))
    image.setAttribute("src", image.getAttribute("data-src") ?? "");
  const language = /^[a-z]{2}\b/.exec(page.querySelector("html")?.getAttribute("lang") ?? "")?.[0];
  const slides = slidesOf(page);
  if (slides.length) return { slides, meta: { language } };

  for (const element of page.querySelectorAll(FURNITURE)) element.remove();
  const heading = page.querySelector("article h1,main h1") ?? page.querySelector("h1");
  const [title, stated] = [heading?.innerHTML, page.querySelector("title")?.textContent];
  heading?.remove();
  // Where a page marks its article, that is better than any guess, which may drop a table or a list of links.
  const articles = [...page.querySelectorAll("article")];
  const marked = articles.length === 1 ? articles[0] : undefined;
  for (const element of marked?.querySelectorAll("form,#comments,.comments") ?? []) element.remove();
  for (const element of marked?.querySelectorAll("[class*=share],[class*=related],[class*=newsletter]") ?? [])
    if (isOnlyLinks(element)) element.remove();
  const isBare = !page.querySelector("div,main,aside,footer,header");
  const own = (isBare ? page.querySelector("body") : marked)?.innerHTML;
  const article = new Readability(page as never, { keepClasses: true, charThreshold: 200 }).parse();
  const html = own && (isBare || own.length > (article?.textContent?.length ?? 0) / 2) ? own : article?.content;
  if (!html?.replace(/<[^>]*>/g, "").trim())
    throw new InputError(
      "The page has no text of its own; a script may have to draw it.",
      "Open it in a browser, and save it from there as a complete page.",
      path,
    );
  return {
    html: (title ? `<h1>${title}</h1>` : "") + html,
    meta: {
      title: title ? undefined : (article?.title ?? stated),
      author: article?.byline,
      date: article?.publishedTime?.slice(0, 10),
      language,
    },
  };
}
