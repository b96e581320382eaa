// What to cut from a page that does not fit.
import { best, groupBy, largest, sum } from "../base/lists.ts";
import { textOf } from "../text/runs.ts";
import { wordCount } from "../text/words.ts";
import type { Cut } from "./fit.ts";
import { bottomOf } from "./geometry.ts";
import type { Origin, TextNode } from "./node.ts";
import type { Placed } from "./placed.ts";
import { type Spill, textsIn } from "./spill.ts";
import { walkPlaced } from "./typesetter.ts";

const lineHeight = ({ node }: Placed<TextNode>): number => (node.style.size as number) * (node.style.leading ?? 1);

export function adviceOn(page: Placed, spills: Spill[], line: number): Cut | undefined {
  if (!spills.length) return undefined;
  const cut = (field: Origin | undefined, need: Cut["need"]): Cut => ({
    page: line,
    field,
    at: field ?? { line, column: 1 },
    need,
  });
  const wide = spills.find((spill) => spill.fault === "wide");
  if (wide) {
    const { node } = wide.text;
    const fits = (wide.fits * (node.style.size as number)) / node.floor;
    if (fits < 1)
      return cut(node.origin, {
        of: "characters",
        count: Math.ceil(wide.words.length * (1 - fits * 0.94)),
        words: wide.words,
      });
  }
  const tall = spills.flatMap((spill) => (spill.fault === "overflow" && !spill.isSideways ? [spill] : []));
  const over = largest(tall.map((spill) => spill.over));
  const placed = walkPlaced(page);
  if (!tall.length || placed.some(({ node }) => node.role === "diagram" || node.role === "chart")) {
    const [first] = spills;
    return cut(first && "text" in first ? first.text.node.origin : undefined, { of: "room" });
  }

  // The field that takes the most height, where the items of a list count together, and a table's rows once each.
  const texts = textsIn(page).filter(({ node }) => node.origin && node.role !== "page-number");
  const fields = [...groupBy(texts, ({ node }) => node.origin?.name.replace(/(?:\[\d+\])+$/, "")).entries()].map(
    ([name = "", own]) => {
      const rows = [
        ...groupBy(
          own,
          ({ node, y }) =>
            node.origin?.name.replace(/(?<=\])\[\d+\]$/, "") + (node.origin?.name === name ? `${y}` : ""),
        ).values(),
      ];
      const tallest = rows.map((cells) => best(cells, ({ height }) => height) as Placed<TextNode>);
      return {
        name,
        own,
        tallest,
        spare: sum(tallest.map((text) => text.height - (rows.length > 1 ? 0 : lineHeight(text)))),
      };
    },
  );
  const field = best(fields, ({ spare }) => spare);
  const [first] = field?.own ?? [];
  if (!field || !first?.node.origin) return cut(undefined, { of: "room" });
  const origin = { ...first.node.origin, name: field.name };
  const { tallest } = field;
  const last = tallest.at(-1) ?? first;
  if (first.node.style.lines === "keep") {
    const whole = sum(field.own.map(({ node }) => textOf(node.runs).split("\n").length));
    return cut(origin, {
      of: "lines",
      count: Math.min(whole, Math.ceil(over / lineHeight(first)) * field.own.length),
      whole,
      over,
    });
  }
  const columns = new Set(tallest.map(({ x }) => x > page.width / 2)).size;
  const isListy = tallest.length > 2 && field.spare < tallest.length * lineHeight(first) * 1.7;
  if (isListy) {
    const count = tallest.filter(
      (text, index) => index > 0 && bottomOf(text) > largest(tallest.map(bottomOf)) - over - 1,
    ).length;
    return cut(origin, {
      of: "items",
      count: Math.max(1, Math.min(tallest.length - 1, count + columns - 1)),
      whole: tallest.length,
      over,
    });
  }
  const whole = sum(field.own.map(({ node }) => wordCount(textOf(node.runs))));
  const share = (over + lineHeight(last) * tallest.length * 0.6) / sum(tallest.map(({ height }) => height));
  return cut(origin, { of: "words", count: Math.min(whole, Math.ceil(whole * share)), whole, over });
}
