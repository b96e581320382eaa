// The rules about carousels.
import { positionOf } from "../../brief/brief.ts";
import { focusOf } from "../../kinds/carousel/parts.ts";
import type { CardFields, CarouselFields } from "../../kinds/carousel/schema.ts";
import { LEAST_CARDS, MOST_CARDS, MOST_WORDS, wordsOnCard } from "../../kinds/carousel/words.ts";
import { type Rule, rulesOf, valuesOf } from "../rule.ts";

const card = (type: string, rest: string = ""): string => `type: ${type}\nheadline: The ferry runs on time${rest}`;
const several = (...types: string[]): string => types.map((type) => card(type)).join("\n~\n");
const closing = (front: string): string =>
  `---\ntype: carousel-brief\n${front}\n---\n## Card 1\n\`\`\`yaml\n${card("cta")}\n\`\`\`\n`;

const rules: Rule[] = [
  ...rulesOf("schema", [
    {
      id: "focus-form",
      severity: "warning",
      reason: "A focus is an edge, a corner, or two shares. With any other, the middle of the photograph is kept.",
      example: { fails: card("image", "\nfocus: the skipper"), passes: card("image", "\nfocus: 30% 60%") },
      *check({ brief }) {
        for (const at of valuesOf(brief, "keyword").filter(({ key, written }) => key === "focus" && !focusOf(written)))
          yield {
            at,
            message: `"${at.written}" is no point of a picture.`,
            fix: "Write top, bottom left or the like, or shares from the left and the top: 30% 60%.",
          };
      },
    },
  ]),
  ...rulesOf("message", [
    {
      id: "card-words",
      severity: "warning",
      reason: `A card is seen for a second, and has at most ${MOST_WORDS} words.`,
      example: {
        fails: card("body", `\nbody: ${"It sails and sails. ".repeat(10)}`),
        passes: card("body", "\nbody: It sails."),
      },
      *check({ parts }) {
        for (const { unit } of parts) {
          const words = wordsOnCard(unit.data as CardFields);
          if (words > MOST_WORDS)
            yield {
              at: { line: unit.line, column: 1 },
              message: `This card has ${words} words.`,
              fix: `Cut ${words - MOST_WORDS}, or move them to the caption.`,
            };
        }
      },
    },
    {
      id: "handle-missing",
      severity: "info",
      reason: "The closing card tells readers whom to follow.",
      example: { of: "file", fails: closing(""), passes: closing('handle: "@ferry"') },
      *check({ brief: { front }, parts }) {
        if ((front.data as CarouselFields).handle || !parts.some(({ block }) => block.type === "cta")) return;
        yield {
          at: positionOf(front, "handle"),
          message: "No card shows a handle.",
          fix: "Add the user's `handle` to the front matter, or draft with --handle.",
        };
      },
    },
  ]),
  ...rulesOf("visual", [
    {
      id: "card-count",
      severity: "warning",
      reason: `A carousel has ${LEAST_CARDS} to ${MOST_CARDS} cards.`,
      example: { fails: several("hook", "cta"), passes: several("hook", "body", "cta") },
      *check({ brief }) {
        const count = brief.headings.filter(({ name }) => name === "card").length;
        if (count >= LEAST_CARDS && count <= MOST_CARDS) return;
        const fix =
          count > MOST_CARDS ? "Drop the weakest, or make two carousels." : "Add one only if there is more to say.";
        yield {
          at: positionOf(brief.front, "cards"),
          message: `There are ${count} cards; ${LEAST_CARDS} to ${MOST_CARDS} work in a feed.`,
          fix,
        };
      },
    },
    {
      id: "card-order",
      severity: "warning",
      reason: "A hook or a cover comes first, and the call to action last.",
      example: { fails: several("cta", "hook"), passes: several("hook", "cta") },
      *check({ parts, brief }) {
        if (brief.units.length < brief.headings.length) return;
        const ends = [
          [parts[0], "hero", "first", "hook"],
          [parts.at(-1), "cta", "last", "cta"],
        ] as const;
        for (const [part, block, place, type] of ends)
          if (part && part.block.type !== block && !part.unit.markup)
            yield {
              at: { line: part.unit.line, column: 1 },
              message: `The ${place} card is no ${type}.`,
              fix: `Make it one of type ${type}, or add one.`,
            };
      },
    },
  ]),
];

export const carouselRules: Rule[] = rules.map((rule) => ({ ...rule, kind: "carousel" }));
