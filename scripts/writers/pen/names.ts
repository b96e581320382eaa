// Layer names that say what a node is and what it holds.
import { walk } from "../../scene/build.ts";
import type { BoxNode, Role, SceneNode } from "../../scene/node.ts";
import { textOf } from "../../text/runs.ts";

const MOST = 40;
const HEADINGS: (Role | undefined)[] = ["title", "heading", "subheading"];
/** Their first words say nothing of the whole. */
const UNTITLED: (Role | undefined)[] = [
  "header",
  "footer",
  "main",
  "navigation",
  "content",
  "table-head",
  "table-body",
];

const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("-", " ");

function shortened(words: string): string {
  const characters = [...words.replace(/\s+/g, " ").replaceAll("\u00AD", "").trim()];
  return characters.length > MOST ? `${characters.slice(0, MOST - 1).join("")}…` : characters.join("");
}

export const titled = ({ role }: SceneNode, words: string, kind: string = ""): string =>
  [role ? capitalised(role) : kind, shortened(words)].filter(Boolean).join(": ") || "Text";

export function boxName(node: BoxNode): string {
  const { style, children } = node;
  if (UNTITLED.includes(node.role)) return titled(node, "");
  if (node.prompt) return "Image";
  if (!node.role && !style.fill && style.width === "100%" && style.maxWidth) return "Container";
  if (!node.role && !style.fill && !style.border && children.some((child) => HEADINGS.includes(child.role)))
    return "Headings";
  const texts = walk(node).filter((one) => one.type === "text");
  const lead = texts.find((text) => HEADINGS.includes(text.role)) ?? texts[0];
  const flow = style.columns ? "Grid" : style.direction === "row" ? "Row" : "Stack";
  const kind = !children.length
    ? "Shape"
    : !lead
      ? "Artwork"
      : style.fill || style.border?.sides === "all"
        ? "Card"
        : flow;
  return titled(node, lead ? textOf(lead.runs) : "", kind);
}
