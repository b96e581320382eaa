// Hands a scene to Takumi, which lays it out, measures it and draws it with no browser.
import type { Node } from "@takumi-rs/core";
import { clausesOf, isShortClause, unbreakablePieces } from "../text/han-breaks.ts";
import { opensFromRight } from "../text/language.ts";
import type { Run } from "../text/runs.ts";
import { withDigitsShifted } from "../text/typography.ts";
import { fontStack, italicStack } from "../theme/fonts.ts";
import type { Surface } from "../theme/palette.ts";
import { isHanDisplay } from "./build.ts";
import { type Declarations, type Dialect, declarations } from "./css.ts";
import { fontOfRun } from "./font-use.ts";
import type { Role, SceneNode, TextNode } from "./node.ts";
import { rangeOf, sizeAt, styleIn } from "./ranges.ts";
import type { Scene } from "./scene.ts";
import { toSvg } from "./svg.ts";
import type { View } from "./view.ts";

const TAGS: Partial<Record<Role, string>> = { title: "h1", heading: "h2", subheading: "h3" };
// A PDF's bookmarks come from these, and a deck wants one a page.
const PAGE_TAGS: typeof TAGS = { title: "h1", heading: "h1" };

/** The children that are laid out in a view, in order. A closed menu shows only its title. */
export function shownChildren(node: SceneNode, width: number): SceneNode[] {
  if (node.type !== "box" || node.design) return [];
  return node.children.filter(
    (child, index) => !styleIn(child, rangeOf(width)).hidden && (node.role !== "menu" || index === 0),
  );
}

export function toTakumi(node: SceneNode, scene: Pick<Scene, "theme">, view: View, inherited: Surface = "light"): Node {
  const surface = (node.type === "box" && node.surface) || inherited;
  if (node.type === "box" && node.design)
    return { ...node.design.draw(view, (block, own) => toTakumi(block, scene, own, surface)), id: node.anchor };
  const dialect: Dialect = {
    size: (value) => `${(sizeAt(value, view.width) * (view.zoom ?? 1)).toFixed(2)}px`,
    paint: (name) => (view.purpose === "measure" ? "#000" : (scene.theme.palettes[surface][name] ?? "")),
    font: (role) => fontStack(scene.theme.fonts[role]),
  };
  const own = styleIn(node, rangeOf(view.width));
  const style = declarations(node.type, own, dialect);
  style.minWidth = "0";
  const link = node.href ? { tagName: "a", attributes: { href: node.href } } : {};
  const tagName = node.level ? `h${Math.min(6, node.level)}` : node.role && (view.isPage ? PAGE_TAGS : TAGS)[node.role];
  const common = { id: node.anchor, tagName, ...link };
  if (node.type === "box") {
    const children = shownChildren(node, view.width).map((child) => toTakumi(child, scene, view, surface));
    return { type: "container", ...common, style, children };
  }
  if (node.type === "text") {
    const hasAddress = view.isPage && node.runs.some((run) => /[/@]\S{12}/.test(run.text));
    if (view.purpose !== "measure" || own.lines === "keep" || hasAddress || view.breaksWords)
      style.overflowWrap = "break-word";
    if (!own.reads && opensFromRight(node.runs[0]?.text ?? "")) style.direction = "rtl";
    // An arrow made of a listing's -> would hide what is to be typed.
    if (own.font === "mono") style.fontFeatureSettings = '"calt" 0';
    const breaksAtWords = view.isPage && isHanDisplay(node);
    if (breaksAtWords) style.wordBreak = "keep-all";
    const whole = withDigitsShifted(node.runs);
    const runs = breaksAtWords ? whole.map((run) => ({ ...run, text: withBreaks(run.text, node) })) : whole;
    // Balancing is slow, and never changes whether a word fits.
    if (view.purpose === "measure") delete style.textWrap;
    const [only] = runs;
    // One node instead of two halves the work of measuring.
    if (
      view.purpose === "measure" &&
      only &&
      runs.length === 1 &&
      !only.bold &&
      !only.italic &&
      !only.code &&
      !only.cite &&
      !only.shift &&
      !only.boxed &&
      !only.underlined
    )
      return { type: "text", text: only.text, style };
    const children = (view.purpose === "pdf" ? withTiesJoined(runs) : runs).map((run) =>
      inlineRun(run, node, scene, dialect, view),
    );
    return { type: "container", ...common, tagName: common.tagName ?? "p", style, children };
  }
  if (view.purpose === "measure") return { type: "container", style };
  if (node.type === "image")
    return { type: "image", src: node.picture.bytes, style, tagName: "img", attributes: { alt: node.label ?? "" } };
  return { type: "image", src: toSvg(node, dialect.paint, 'xmlns="http://www.w3.org/2000/svg"'), style };
}

/** A no-break space that is a run of its own can come out of a PDF as a direction mark, which joins its two words. */
function withTiesJoined(runs: Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (run.tie && last && !last.cite && last.href === run.href) last.text += "\u00A0";
    else joined.push({ ...run });
  }
  return joined;
}

function withBreaks(text: string, { role }: TextNode): string {
  const clauses = clausesOf(text);
  const keepsClauses = (role === "title" || role === "heading") && clauses.length > 1;
  return clauses
    .flatMap((clause) => (keepsClauses && isShortClause(clause) ? clause : unbreakablePieces(clause)))
    .join("\u200B");
}

function inlineRun(run: Run, node: TextNode, scene: Pick<Scene, "theme">, dialect: Dialect, view: View): Node {
  const font = fontOfRun(run, node, scene.theme);
  const style: Declarations = { display: "inline" };
  if (run.bold) style.fontWeight = String(Math.max(650, node.style.weight ?? 0));
  if (run.bold && node.style.color === "muted") style.color = dialect.paint("ink");
  if (font.italic) Object.assign(style, { fontStyle: "italic", fontFamily: italicStack(scene.theme.fonts[font.role]) });
  if (run.code) Object.assign(style, { fontFamily: dialect.font("mono"), fontSize: "0.9em" });
  if (run.accent || run.cite) style.color = dialect.paint("accentText");
  if (run.underlined)
    Object.assign(style, {
      textDecorationLine: "underline",
      textDecorationThickness: "0.06em",
      textUnderlineOffset: "0.1em",
    });
  if (run.boxed)
    Object.assign(style, {
      backgroundColor: dialect.paint("accent"),
      color: dialect.paint("onAccent"),
      padding: "0 0.14em",
      borderRadius: scene.theme.radius ? "0.12em" : "0",
      boxDecorationBreak: "clone",
    });
  if (run.tone) style.color = dialect.paint(run.tone);
  if (run.struck) style.textDecoration = "line-through";
  if (run.shift || run.footnote) {
    // Only a transform moves text off its line in a PDF.
    const transform = `translateY(${run.shift === "down" ? 0.25 : -0.5}em)`;
    Object.assign(style, { display: "inline-block", fontSize: "0.7em", lineHeight: "1", transform });
    return { type: "text", text: run.text, style };
  }
  if (run.cite)
    Object.assign(style, {
      fontSize: `${Math.min(14, sizeAt(node.style.size ?? 17, view.width) * 0.85) * (view.zoom ?? 1)}px`,
      verticalAlign: "super",
      lineHeight: "0",
      letterSpacing: "0",
    });
  else if (run.href) style.textDecoration = "underline";
  const link = run.href ? { tagName: "a", attributes: { href: run.href } } : {};
  return {
    type: "text",
    text: run.cite ? `[${run.text}]` : run.tie ? "\u00A0" : run.text.replaceAll("\u00AD", ""),
    style,
    ...link,
  };
}
