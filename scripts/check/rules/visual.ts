import { FILE_START } from "../../base/finding.ts";
import { groupBy, sum, uniqueBy } from "../../base/lists.ts";
import { type Block, type Part, withHeld } from "../../blocks/content.ts";
import { positionOf } from "../../brief/brief.ts";
import { fontUse } from "../../scene/font-use.ts";
import type { TextNode } from "../../scene/node.ts";
import { textOf } from "../../text/runs.ts";
import { shorten, wordCount } from "../../text/words.ts";
import { contrast } from "../../theme/colour.ts";
import { fontAdvice } from "../../theme/scripts.ts";
import { problemOf } from "../cut-advice.ts";
import { type Rule, rulesOf, type Subject } from "../rule.ts";

const MOST_LINES = { heading: 5, text: 14 };

const section = (type: string, rest: string = ""): string => `type: ${type}\nheadline: The ferry runs on time${rest}`;
const several = (...types: string[]): string => types.map((type) => section(type)).join("\n~\n");
const steps = (count: number): string => section("timeline", `\nsteps:${"\n  - label: Sail".repeat(count)}`);
const ring = (values: string): string =>
  section("chart", `\nchart_type: doughnut\nunit: "%"\ncategories: [Morning, Evening]\nseries:\n  - values: ${values}`);
const top = (part: Part): { line: number; column: number } => ({ line: part.unit.line, column: 1 });

function itemsOf(block: Block): [name: string, count: number, least: number, most: number] | undefined {
  if (block.type === "stats") return ["stats", block.stats.length, 3, 4];
  if (block.type === "cards") return ["cards", block.cards.length, 4, 6];
  return block.type === "steps" ? ["steps", block.steps.length, 3, 5] : undefined;
}

/** What `highlight` may name in a block. */
function accentables(block: Block): [what: string, names: (string | undefined)[]] {
  if (block.type === "chart") return ["categories", block.chart.categories.map(({ text }) => text)];
  if (block.type === "diagram" && block.diagram.type === "flowchart")
    return ["boxes", block.diagram.vertices.flatMap(({ id, label }) => [id, label.text])];
  if (block.type === "concept") return ["nodes", block.concept.nodes.flatMap(({ id, label }) => [id, label.text])];
  if ((block.type !== "cards" && block.type !== "stats") || block.stressed === undefined) return ["", []];
  const copies =
    block.type === "cards"
      ? block.cards.flatMap(({ title, number }) => [title, number])
      : block.stats.flatMap(({ label, number }) => [label, number]);
  return ["quadrants", copies.map((copy) => copy?.text)];
}

function* overflowing({ fit }: Subject, isNumber: boolean): ReturnType<Rule["check"]> {
  const isFigure = (node: TextNode): boolean => /number$/.test(node.origin?.name ?? "");
  for (const { node, words, windowWidth, fits } of uniqueBy(fit.overflows, (one) => one.node.origin?.line)) {
    if (!node.origin || isFigure(node) !== isNumber || /^(?:https?:|www\.)|\//.test(words)) continue;
    const message = `"${shorten(words, 40)}" in ${node.origin.name} is too wide for a window of ${windowWidth} px, even at ${node.floor} px.`;
    yield {
      at: node.origin,
      message,
      fix: `Cut ${Math.ceil(words.length * (1 - fits))} characters${isNumber ? "; words belong in the label" : ", or add a hyphen"}.`,
    };
  }
}

export const visualRules: Rule[] = rulesOf("visual", [
  {
    id: "fit",
    severity: "error",
    reason:
      "A slide or poster holds all its content, and a stat's number stays on one line. A denser composition, then type down to its floor, is tried first.",
    example: {
      fails: section(
        "stat-row",
        "\nstats:\n  - number: Rather more than anybody on the island had ever expected\n    label: crossings",
      ),
      passes: section("stat-row", '\nstats:\n  - number: "4,380"\n    label: crossings'),
    },
    check: (subject) => [...overflowing(subject, true), ...subject.fit.cuts.map((cut) => problemOf(cut, subject))],
  },
  {
    id: "word-too-wide",
    severity: "warning",
    reason:
      "A word too wide for its column is set smaller or hyphenated. One that allows neither has to break without a hyphen.",
    example: {
      fails: section("statement", "\nsubline: ferry_timetable_winter_v2_final_approved_by_the_board"),
      passes: "type: statement\nheadline: Fährhafeninstandhaltung lohnt sich",
    },
    check: (subject) => overflowing(subject, false),
  },
  {
    id: "text-too-long",
    severity: "warning",
    reason: `On a desktop a headline takes at most ${MOST_LINES.heading} lines, and a paragraph ${MOST_LINES.text}.`,
    example: {
      fails: section("text-block", `\nbody: ${"It sails and sails. ".repeat(70)}`),
      passes: section("text-block", "\nbody: It sails."),
    },
    *check({ fit }) {
      for (const [node, lines] of fit.lines) {
        const most = node.role === "title" || node.role === "heading" ? MOST_LINES.heading : MOST_LINES.text;
        if (!node.origin || lines <= most || node.role === "code") continue;
        const surplus = Math.ceil(wordCount(textOf(node.runs)) * (1 - most / lines));
        yield {
          at: node.origin,
          message: `${node.origin.name} takes ${lines} lines.`,
          fix: `Cut about ${surplus} words, or split it.`,
        };
      }
    },
  },
  {
    id: "section-order",
    kind: "web",
    severity: "warning",
    reason: "The hero comes first and the call to action last.",
    example: { fails: several("cta", "hero"), passes: several("hero", "cta") },
    *check({ parts, brief }) {
      const [first, last] = [parts[0], parts.at(-1)];
      // A section that could not be read may be the very one that seems to be missing.
      if (!first || !last || brief.units.length < brief.headings.length) return;
      if (first.block.type !== "hero" && !first.unit.markup)
        yield {
          at: top(first),
          message: "The first section is not the hero.",
          fix: "Open with a section of type hero.",
        };
      if (last.block.type !== "cta" && !last.unit.markup)
        yield {
          at: top(last),
          message: "The last section is not the call to action.",
          fix: "Close with a section of type cta.",
        };
    },
  },
  {
    id: "section-count",
    kind: "web",
    severity: "warning",
    reason: "A page has 6 to 10 sections. A short story may make fewer: never pad.",
    example: { fails: several(...Array(11).fill("statement")), passes: several(...Array(6).fill("statement")) },
    *check({ kind, brief, story }) {
      const [least, most] = kind.advisedCount;
      const { name, countKey } = brief.format.page;
      const count = brief.headings.filter((heading) => heading.name === name).length;
      if (count <= most && (count >= least || (story && story.words < 500))) return;
      const fix = count > most ? "Merge or drop the weakest." : "Add one only if the story has more to say.";
      yield {
        at: positionOf(brief.front, countKey),
        message: `There are ${count} ${countKey}; ${least} to ${most} read best.`,
        fix,
      };
    },
  },
  {
    id: "item-count",
    kind: "web",
    severity: "warning",
    reason: "3 or 4 stats, 4 to 6 cards and 3 to 5 steps read best. Any number is drawn.",
    example: { fails: steps(8), passes: steps(3) },
    *check({ parts }) {
      for (const { block, unit } of parts) {
        const [name, count = 0, least = 0, most = 0] = itemsOf(block) ?? [];
        if (!name || (count >= least && count <= most)) continue;
        const fix =
          count > most ? `Keep the strongest ${most}.` : "Another block may suit them better. Never invent one.";
        yield {
          at: positionOf(unit, name),
          message: `There are ${count} ${name}; ${least} to ${most} read best.`,
          fix,
        };
      }
    },
  },
  {
    id: "rhythm",
    severity: "warning",
    reason: "Three sections or slides alike in a row are monotonous.",
    example: {
      fails: several("statement", "statement", "statement"),
      passes: several("statement", "text-block", "statement"),
    },
    *check({ parts, scene }) {
      // A report has its own text between its visuals.
      if (scene.flow) return;
      const lookOf = ({ block, unit }: Part): string =>
        block.type === "chart"
          ? block.chart.type
          : block.type === "diagram"
            ? String(Object(unit.data).type)
            : block.type;
      for (const [index, part] of parts.entries()) {
        const run = index >= 2 ? parts.slice(index - 2, index) : undefined;
        // A customer story is a row of feature cards, whose photographs change sides.
        if (part.unit.markup || run?.some(({ unit }) => unit.markup)) continue;
        if (part.unit.name === "card" && part.block.type === "feature") continue;
        if (run?.every((other) => lookOf(other) === lookOf(part)))
          yield {
            at: top(part),
            message: `This is the third ${part.unit.name} of one type in a row.`,
            fix: "Give one of them another block.",
          };
        else if (!scene.deck && run?.every((other) => other.surface === part.surface))
          yield {
            at: top(part),
            message: `This is the third ${part.surface} section in a row.`,
            fix: "Remove section_theme; it is worked out.",
          };
      }
    },
  },
  {
    id: "chart-whole",
    severity: "warning",
    reason: "A doughnut shows parts of one whole.",
    example: { fails: ring("[62, 91]"), passes: ring("[62, 38]") },
    *check({ parts }) {
      for (const { block, unit } of withHeld(parts)) {
        if (block.type !== "chart" || block.chart.type !== "doughnut" || block.chart.unit !== "%") continue;
        const total = Math.round(sum(block.chart.series[0]?.values.map((value) => value ?? 0) ?? []));
        if (Math.abs(total - 100) > 3)
          yield {
            at: positionOf(unit, "chart_type"),
            message: `These shares add up to ${total}%, so a ring would distort them.`,
            fix: "Use chart_type: bar.",
          };
      }
    },
  },
  {
    id: "highlight-absent",
    severity: "warning",
    reason: "`highlight` names words of the headline, categories of a chart, boxes of a diagram, or a quadrant.",
    example: {
      fails: section("statement", "\nhighlight: too late"),
      passes: section("statement", "\nhighlight: on time"),
    },
    *check({ parts }) {
      for (const { unit, headline, block } of withHeld(parts)) {
        const plain = (text: string = ""): string => text.toLowerCase().replaceAll("’", "'");
        const [what, names] = accentables(block);
        for (const at of unit.values.filter((value) => value.key === "highlight")) {
          if (
            plain(headline?.text).includes(plain(at.written)) ||
            (block.type === "quote" && block.quote.runs.some(({ accent, boxed }) => accent || boxed)) ||
            names.some((name) => plain(name) === plain(at.written))
          )
            continue;
          yield {
            at,
            ...(headline || what
              ? {
                  message: `"${shorten(at.written, 40)}" is not in the ${[headline && "headline", what].filter(Boolean).join(" or the ")}.`,
                  fix: "Copy the words exactly; list several one a line.",
                }
              : { message: `This ${unit.name} has nothing that can be highlighted.`, fix: "Remove `highlight`." }),
          };
        }
      }
    },
  },
  {
    id: "image-alt",
    severity: "warning",
    reason: "A picture needs words for those who cannot see it.",
    example: {
      fails: section("image", "\nimage: ferry.png"),
      passes: section("image", "\nimage: ferry.png\nimage_alt: The ferry at its pier"),
    },
    *check({ parts }) {
      for (const { unit, picture } of parts) {
        if (picture && !picture.alt)
          yield {
            at: positionOf(unit, "image"),
            message: "This picture has no image_alt.",
            fix: "Say in a sentence what it shows.",
          };
      }
    },
  },
  {
    id: "contrast",
    severity: "info",
    reason: "Where a theme's colour fails 4.5:1 as text, a darker or lighter tone of it is used.",
    example: { of: "front matter", fails: "theme_path: pale-theme.md", passes: "theme: signal" },
    *check({ theme, brief }) {
      for (const [name, paint] of [
        ["text", "ink"],
        ["text_muted", "muted"],
        ["accent", "accentText"],
      ] as const) {
        const stated = theme.colours[name];
        const ratio = stated ? contrast(stated, theme.colours.background ?? "#ffffff") : 21;
        if (ratio >= 4.5) continue;
        const message = `The theme's ${name} ${stated} has a contrast of ${ratio.toFixed(1)}:1, so text is set in ${theme.palettes.light[paint]}.`;
        yield {
          at: positionOf(brief.front, brief.front.data.theme_path ? "theme_path" : "theme"),
          message,
          fix: "Nothing to do, unless the theme should name another tone.",
        };
      }
    },
  },
  {
    id: "glyph-missing",
    severity: "warning",
    reason: "A character that no font has is left to the browser, and is a box in PNG and PDF.",
    example: {
      fails: section("statement", "\nsubline: ሰላም"),
      passes: section("statement", "\nsubline: 渡轮 Паром Πορθμείο →"),
    },
    *check({ scene, flaws }) {
      yield* flaws.filter(({ rule }) => rule === "glyph-missing");
      for (const missing of groupBy(fontUse(scene).missing, ({ node }) => node.origin?.line).values()) {
        const characters = [...new Set(missing.map(({ character }) => character))].slice(0, 8).join(" ");
        yield {
          at: missing[0]?.node.origin ?? FILE_START,
          message: `No font of the theme has ${characters}.`,
          fix: fontAdvice(characters),
        };
      }
    },
  },
]);
