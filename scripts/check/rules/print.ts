// The rules about posters.
import { groupBy, sum } from "../../base/lists.ts";
import type { Part } from "../../blocks/content.ts";
import { type Brief, positionOf, type Unit, valueAt } from "../../brief/brief.ts";
import { walkPlaced } from "../../scene/typesetter.ts";
import { plainText } from "../../text/runs.ts";
import { wordCount } from "../../text/words.ts";
import { matchesIn, type Rule } from "../rule.ts";

const [LEAST_POSTERS, MOST_POSTERS] = [3, 5];
const MOST = { words: 50, pictures: 2 };
/** Pixels an inch. A larger poster is seen from further away. */
const SHARPNESS: Record<string, number> = { A0: 75, A1: 100, A2: 120, A3: 150 };
/** What is looked up rather than read. */
const UNCOUNTED = /^(?:source|note|categories|rows|columns|name|diagram|number|stat_number|text)$/;

const section = (place: number, type: string, rest: string = ""): string =>
  `section_${place}:\n${`type: ${type}\nheadline: The ferry runs on time${rest}`.replace(/^/gm, "  ")}`;
const posters = (...types: string[]): string => types.map((type) => section(1, type)).join("\n~\n");
const pictures = (count: number): string =>
  Array.from({ length: count }, (_, index) => section(index + 1, "image", "\nimage: ferry.png")).join("\n");

const postersOf = (brief: Brief): Unit[] => brief.units.filter(({ name }) => name === "poster");
const countOf = (brief: Brief): number => brief.headings.filter(({ name }) => name === "poster").length;
const top = ({ unit }: Part): { line: number; column: number } => ({ line: unit.line, column: 1 });

const rules: Omit<Rule, "kind" | "severity">[] = [
  {
    id: "poster-count",
    layer: "visual",
    reason: `A storyboard has ${LEAST_POSTERS} to ${MOST_POSTERS} posters.`,
    example: { fails: posters("hero", "cta"), passes: posters("hero", "statement", "cta") },
    *check({ brief }) {
      const count = countOf(brief);
      if (count >= LEAST_POSTERS && count <= MOST_POSTERS) return;
      yield {
        at: positionOf(brief.front, "poster_count"),
        message: `A storyboard has ${LEAST_POSTERS} to ${MOST_POSTERS} posters, and this one has ${count}.`,
        fix: count > MOST_POSTERS ? "Merge two stations." : "Give each station of the arc a poster; never pad.",
      };
    },
  },
  {
    id: "poster-sequence",
    layer: "schema",
    reason: "`sequence` and `sections` should match the file, whose order is what is printed. `--fix` sets them.",
    example: { fails: `sequence: 2/4\n${section(1, "hero")}`, passes: `sequence: 1/1\n${section(1, "hero")}` },
    *check({ brief }) {
      const headings = brief.headings.filter(({ name }) => name === "poster");
      for (const unit of postersOf(brief)) {
        const truths = {
          sequence: `${headings.findIndex(({ line }) => line === unit.line) + 1}/${headings.length}`,
          sections: String(brief.units.filter(({ name, holder }) => name === "section" && holder === unit.line).length),
        };
        for (const [key, text] of Object.entries(truths)) {
          const at = valueAt(unit, key);
          if (!at || at.written.replace(/\s/g, "") === text) continue;
          const edits = [...matchesIn(brief, at, /\d+(?: *\/ *\d+)?/g)]
            .slice(0, 1)
            .map((found) => ({ ...found, length: found.text.length, text }));
          yield { at, message: `${key} says ${at.written}, but it is ${text}.`, fix: `Write ${text}.`, edits };
        }
      }
    },
  },
  {
    id: "poster-order",
    layer: "visual",
    reason: "The first poster opens with the hero, and the last ends with the call to action.",
    example: { fails: posters("cta", "hero"), passes: posters("hero", "cta") },
    *check({ parts, brief }) {
      const [first, last] = [parts[0], parts.at(-1)];
      if (!first || !last || postersOf(brief).length < countOf(brief)) return;
      for (const [part, type, verb] of [
        [first, "hero", "open"],
        [last, "cta", "end"],
      ] as const) {
        if (part.block.type !== type && !part.unit.markup)
          yield {
            at: top(part),
            message: `The series does not ${verb} with its ${type}.`,
            fix: `Put a section of type ${type} here.`,
          };
      }
    },
  },
  {
    id: "poster-words",
    layer: "message",
    reason: `A section that is read standing up has at most ${MOST.words} words, besides its figures, data and sources.`,
    example: {
      fails: section(1, "text-block", `\nbody: ${"It sails and sails. ".repeat(13)}`),
      passes: section(1, "text-block", "\nbody: It sails."),
    },
    *check({ parts }) {
      for (const part of parts) {
        const read = part.unit.values.filter(({ kind, key }) => kind === "text" && !UNCOUNTED.test(key));
        const words = sum(read.map(({ written }) => wordCount(plainText(written))));
        if (words > MOST.words)
          yield { at: top(part), message: `This section has ${words} words.`, fix: `Cut ${words - MOST.words}.` };
      }
    },
  },
  {
    id: "poster-images",
    layer: "visual",
    reason: `A poster has at most ${MOST.pictures} pictures.`,
    example: { fails: pictures(3), passes: pictures(2) },
    *check({ parts }) {
      const pictured = parts.filter(({ picture, wantsPicture }) => picture || wantsPicture);
      for (const own of groupBy(pictured, ({ unit }) => unit.holder).values()) {
        const surplus = own[MOST.pictures];
        if (surplus) yield { at: top(surplus), message: `This poster has ${own.length} pictures.`, fix: "Drop one." };
      }
    },
  },
  {
    id: "image-coarse",
    layer: "visual",
    reason: `A picture needs, at its printed size, ${Object.entries(SHARPNESS)
      .map(([size, dpi]) => `${dpi} dpi on ${size}`)
      .join(", ")}.`,
    example: { fails: pictures(1), passes: section(1, "statement") },
    *check({ parts, fit, scene: { deck } }) {
      if (!deck?.paper) return;
      const least = SHARPNESS[deck.paper.name] ?? 0;
      for (const band of fit.placed ?? []) {
        const part = parts.find(({ anchor }) => anchor === band.node.anchor);
        for (const { node, width, height } of walkPlaced(band)) {
          if (!part || node.type !== "image" || node.picture.mime.includes("svg")) continue;
          // A cropped picture is wider than its frame.
          const whole = Math.max(width, (height * node.picture.width) / node.picture.height);
          const millimetres = (whole * deck.paper.width) / deck.width;
          const needed = Math.ceil((millimetres / 25.4) * least);
          if (node.picture.width >= needed) continue;
          yield {
            at: positionOf(part.unit, "image"),
            message: `This picture prints ${Math.round(millimetres)} mm wide on ${deck.paper.name}, at ${Math.floor((node.picture.width * 25.4) / millimetres)} dpi.`,
            fix: `Use one that is at least ${needed} pixels wide, or an SVG.`,
          };
        }
      }
    },
  },
];

export const printRules: Rule[] = rules.map((rule) => ({ ...rule, kind: "storyboard", severity: "warning" }));
