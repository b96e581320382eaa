import { isHanDisplay, walk } from "../../scene/build.ts";
import type { Role, SceneNode } from "../../scene/node.ts";
import { toSvg } from "../../scene/svg.ts";
import { escapeHtml } from "../../text/escape.ts";
import { clausesOf, isShortClause, unbreakablePieces } from "../../text/han-breaks.ts";
import { opensFromRight } from "../../text/language.ts";
import type { Run } from "../../text/runs.ts";
import { BROWSER, type StyleSheet } from "./style-sheet.ts";

const TAGS: Partial<Record<Role, string>> = {
  ...{
    header: "header",
    main: "main",
    footer: "footer",
    section: "section",
    navigation: "nav",
    menu: "details",
    "menu-title": "summary",
  },
  ...{ title: "h1", heading: "h2", subheading: "h3", list: "ul", steps: "ol", item: "li" },
  ...{ figure: "figure", caption: "figcaption", quotation: "blockquote", code: "pre" },
  ...{
    table: "table",
    "table-head": "thead",
    "table-body": "tbody",
    row: "tr",
    "column-head": "th",
    "row-head": "th",
    cell: "td",
  },
};
const ATTRIBUTES: Partial<Record<Role, string>> = {
  "column-head": ' scope="col"',
  "row-head": ' scope="row"',
  chart: ' role="img"',
  diagram: ' role="group"',
};

export const attribute = (name: string, value: string | false | undefined): string =>
  typeof value === "string" ? ` ${name}="${escapeHtml(value)}"` : "";

/** A node as semantic HTML. No link is nested in another or in a chart, where it could not be used. */
export function toMarkup(
  node: SceneNode,
  sheet: StyleSheet,
  within: { link?: boolean; phrase?: boolean } = {},
): string {
  if (node.type === "box" && node.design) {
    sheet.design = node.design;
    return node.design.html(node.anchor, (block) => toMarkup(block, sheet));
  }
  const classes = [sheet.classOf(node), node.type === "box" && node.surface, node.role === "button" && "button"];
  const breaksAtWords = isHanDisplay(node);
  const styled = attribute("class", [...classes, breaksAtWords && "words"].filter(Boolean).join(" "));
  if (node.type === "icon" || node.type === "drawing")
    return toSvg(node, BROWSER.paint, `${styled.trim()} aria-hidden="true"`);
  if (node.type === "image") {
    const { mime, bytes } = node.picture;
    return `<img${styled}${attribute("alt", node.label ?? "")} src="data:${mime};base64,${bytes.toString("base64")}">`;
  }
  const tag = node.href
    ? "a"
    : ((node.role && TAGS[node.role]) ?? (within.phrase ? "span" : node.type === "text" ? "p" : "div"));
  const inside = {
    link: within.link || !!node.href || node.role === "chart",
    phrase: within.phrase || node.role === "menu-title",
  };
  const content =
    node.type === "text"
      ? node.runs.map((run) => runMarkup(run, !inside.link, breaksAtWords)).join("")
      : node.children.map((child) => toMarkup(child, sheet, inside)).join("");
  const attributes = [
    attribute("id", node.anchor),
    styled,
    attribute("href", node.href),
    attribute("dir", node.type === "text" && opensFromRight(node.runs[0]?.text ?? "") && "rtl"),
    attribute("aria-label", node.label ?? node.tip),
    attribute("aria-hidden", node.decorative && "true"),
    node.tip
      ? `${attribute("data-tip", node.tip)} tabindex="0" role="${node.type === "box" && node.children.length ? "group" : "img"}"`
      : "",
    // What a picture holds cannot take the focus.
    node.role && ATTRIBUTES[node.role === "chart" && walk(node).some(({ tip }) => tip) ? "diagram" : node.role],
  ].join("");
  return `<${tag}${attributes}>${tag === "pre" ? `<code>${content}</code>` : content}</${tag}>${tag === "p" || tag === "section" ? "\n" : ""}`;
}

export function runMarkup(run: Run, mayLink: boolean, breaksAtWords: boolean): string {
  let html = breaksAtWords ? withClauseBreaks(run.text) : escapeHtml(run.text);
  const wrap = (tag: string, attributes: string = ""): void => {
    html = `<${tag}${attributes}>${html}</${tag}>`;
  };
  if (run.cite) html = `[${html}]`;
  if (run.tie) wrap("span", ' class="tie"');
  if (run.code) wrap("code");
  if (run.struck) wrap("s");
  if (run.shift) wrap(run.shift === "up" ? "sup" : "sub", ' class="shifted"');
  if (run.italic) wrap("em");
  if (run.bold) wrap("strong");
  if (run.accent)
    wrap(
      "span",
      run.underlined
        ? ' class="lit" style="text-decoration:underline .06em;text-underline-offset:.1em"'
        : ' class="lit"',
    );
  if (run.tone) wrap("span", ` style="color:${BROWSER.paint(run.tone)}"`);
  if (run.href && mayLink) wrap("a", attribute("href", run.href));
  if (run.cite) wrap("sup");
  return html;
}

/** A Chinese headline breaks between clauses, or else between words. */
function withClauseBreaks(text: string): string {
  const clauses = clausesOf(text);
  const wrapped = (clause: string): string =>
    `<span class="clause${isShortClause(clause) ? " short" : ""}">${withWordBreaks(clause)}</span>`;
  return clauses.length > 1 ? clauses.map(wrapped).join("") : withWordBreaks(text);
}

const withWordBreaks = (text: string): string => unbreakablePieces(text).map(escapeHtml).join("<wbr>");
