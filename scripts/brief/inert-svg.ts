// An SVG is a document, which can run script and load other files. As a picture it does neither.
import { DomUtils, parseDocument } from "htmlparser2";
import { type HtmlNode, isElement } from "../story/html.ts";

const ACTIVE = /^(?:script|foreignObject|iframe|embed|object|handler|listener|set|animate\w*)$/i;
const OWN_TARGET = /^\s*(?:#|data:image\/(?:png|jpe?g|gif|webp)[;,])/i;

const withoutAddresses = (css: string): string =>
  css.replace(/@import[^;]*;?|url\((?!\s*["']?(?:#|data:))[^)]*\)/gi, "");

export function inert(svg: Buffer): Buffer {
  const tree = parseDocument(svg.toString(), { xmlMode: true });
  const queue: HtmlNode[] = [...tree.children];
  let isChanged = false;
  for (const node of queue) {
    if (
      node.type === "directive" ? node.name !== "?xml" : isElement(node) && ACTIVE.test(node.name.replace(/.*:/, ""))
    ) {
      DomUtils.removeElement(node);
      isChanged = true;
    } else if (node.type === "text") {
      isChanged ||= node.data !== withoutAddresses(node.data);
      node.data = withoutAddresses(node.data);
    } else if ("children" in node) for (const child of node.children) queue.push(child);
    if (!isElement(node)) continue;
    const before = JSON.stringify(node.attribs);
    const kept = Object.entries(node.attribs).filter(
      ([name, value]) =>
        !/^on|^xml:base/i.test(name) && (!/(?:^|:)(?:href|src)$/i.test(name) || OWN_TARGET.test(value)),
    );
    node.attribs = Object.fromEntries(kept.map(([name, value]) => [name, withoutAddresses(value)]));
    isChanged ||= before !== JSON.stringify(node.attribs);
  }
  if (!isChanged) return svg;
  // Illustrator names its namespaces by entities, which go with the document type.
  const entities = new Map(
    [...svg.toString().matchAll(/<!ENTITY (\w+) "([^"<&]{0,200})">/g)].map(([, name, value]) => [name, value]),
  );
  const root = tree.children.filter(isElement);
  return Buffer.from(
    DomUtils.getOuterHTML(root, { xmlMode: true }).replace(
      /&amp;(\w+);/g,
      (found, name) => entities.get(name) ?? found,
    ),
  );
}
