import { groupBy } from "../../base/lists.ts";
import type { Block, Stat } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { isBackMatter } from "../../story/back-matter.ts";
import { isClause, opensWithVerb } from "../../text/verbs.ts";
import { bareWords, displayLength, shorten, wordCount } from "../../text/words.ts";
import { placeOf, type Rule, rulesOf, valuesOf } from "../rule.ts";

const LIMITS = { headline: 70, heroWords: 10, bulletWords: 20, callToAction: 50 };

const TOPICS =
  /^(?:the |our |die |der |das |unsere? )?(?:(?:executive |key |next |nächste )?(?:overview|introduction|summary|background|conclusions?|results|findings|steps|agenda|outlook|benefits|features|challenges?|solution|problem|approach|überblick|übersicht|einleitung|zusammenfassung|hintergrund|fazit|ergebnisse|ausblick|schritte|vorteile|lösung)|概 述|简 介|背 景|总 结|结 论)$/;
const PLACEHOLDER =
  /\b(?:TODO|TBD|FIXME|XXX+|[Ll]orem ipsum)\b|\[(?:insert|your|name|company|placeholder|platzhalter)[^\]]*\](?!\()|\{\{[^}]*\}\}|\{[a-z_]+\}|^(?:\.{3}|…)$/;
const JARGON = /\b(?:Why (?:Pay|You)|Buying Cent(?:er|re)|Economic Buyer|Power Position|Unconsidered Needs?)\b/i;

const headed = (headline: string, type: string = "statement"): string => `type: ${type}\nheadline: ${headline}`;
const GOOD = headed("The ferry runs on time");
const statOf = (number: string, label: string): string =>
  `${headed("The ferry runs on time", "stat-row")}\nstats:\n  - number: ${number}\n    label: ${label}`;

function bulletsOf(block: Block): Copy[] {
  if (block.type === "cards") return block.cards.flatMap((card) => card.bullets ?? []);
  if (block.type === "options") return block.options.flatMap((option) => option.features);
  if (block.type === "comparison" || block.type === "columns") return block.sides.flatMap((side) => side.bullets);
  return "bullets" in block ? block.bullets : "prose" in block ? block.prose.bullets : [];
}

const statsOf = (block: Block): Stat[] =>
  block.type === "stats" ? block.stats : "stat" in block && block.stat ? [block.stat] : [];

export const messageRules: Rule[] = rulesOf("message", [
  {
    id: "headline-topic",
    severity: "warning",
    reason: "A headline is a claim; read alone, the headlines should tell the story.",
    example: { fails: headed("Overview"), passes: GOOD },
    *check({ parts, scene, brief: { language, format } }) {
      for (const part of parts) {
        const { headline, block } = part;
        if (scene.deck && (["references", "quote", "cta"].includes(block.type) || isBackMatter(headline?.text ?? "")))
          continue;
        // A designer's cover, divider or closing page may well have a name for its title.
        if (
          block.type === "designed" &&
          (part === parts[0] || part === parts.at(-1) || !TOPICS.test(bareWords(headline?.text ?? "")))
        )
          continue;
        if (!headline || block.type === "hero" || (part.unit.data as { type?: string }).type === "divider") continue;
        const isShort =
          ["en", "de", "zh"].includes(language) &&
          wordCount(headline.text) <= 3 &&
          !isClause(headline.text, language) &&
          !(block.type === "cta" && opensWithVerb(headline.text, language));
        if (!TOPICS.test(bareWords(headline.text)) && !isShort) continue;
        yield {
          at: placeOf(headline, part),
          message: `"${headline.text}" names a topic and claims nothing.`,
          fix: `Say what the ${format.page.name} shows, with a verb; the topic can be its ${format.spell("section_label")}.`,
        };
      }
    },
  },
  {
    id: "headline-length",
    severity: "warning",
    reason: `A headline has at most ${LIMITS.headline} characters, the hero's at most ${LIMITS.heroWords} words.`,
    example: {
      fails: headed("The ferry that crosses the sound all day now runs on time in any weather at all"),
      passes: GOOD,
    },
    *check({ parts }) {
      for (const part of parts) {
        // In markup it is measured, and needs no rule of thumb.
        if (!part.headline || part.unit.markup) continue;
        const [at, { text }] = [placeOf(part.headline, part), part.headline];
        const [words, length] = [wordCount(text), displayLength(text)];
        if (part.block.type === "hero" && words > LIMITS.heroWords) {
          yield {
            at,
            message: `The opening headline has ${words} words.`,
            fix: `Cut ${words - LIMITS.heroWords}; the rest can go in the subline.`,
          };
        } else if (length > LIMITS.headline) {
          yield {
            at,
            message: `The headline has ${length} characters.`,
            fix: `Cut ${length - LIMITS.headline}; the rest can go in the subline.`,
          };
        }
      }
    },
  },
  {
    id: "headline-repeated",
    severity: "warning",
    reason: "Each section has a message of its own.",
    example: { fails: `${GOOD}\n~\n${GOOD}`, passes: `${GOOD}\n~\n${headed("Most trips start early")}` },
    *check({ parts, scene }) {
      for (const [first, ...repeats] of groupBy(parts, (part) =>
        part.headline && !(scene.deck && ["divider", "quote"].includes(part.block.type))
          ? bareWords(part.headline.text)
          : part,
      ).values()) {
        for (const part of repeats) {
          if (part.headline)
            yield {
              at: placeOf(part.headline, part),
              message: `The ${part.unit.name} at line ${first?.unit.line} has the same headline.`,
              fix: "Say what is new here, or merge the two.",
            };
        }
      }
    },
  },
  {
    id: "placeholder",
    severity: "warning",
    reason: "A placeholder would reach the client.",
    example: { fails: `${GOOD}\nsubline: TODO`, passes: GOOD },
    *check({ brief }) {
      for (const at of valuesOf(brief, "text", "contact")) {
        const found = PLACEHOLDER.exec(at.written.replace(/`[^`]*`/g, "x"));
        if (found)
          yield {
            at,
            message: `"${shorten(found[0], 40)}" looks like a placeholder.`,
            fix: "Write the real words, or remove the field.",
          };
      }
    },
  },
  {
    id: "bullet-length",
    severity: "warning",
    reason: `A bullet has at most ${LIMITS.bulletWords} words.`,
    example: {
      fails: `${headed("The ferry runs on time", "bullets")}\nbullets:\n  - It leaves early and it comes back late and it does so in rain and in fog and in snow and all year round`,
      passes: `${headed("The ferry runs on time", "bullets")}\nbullets:\n  - It sails in any weather`,
    },
    *check({ parts }) {
      for (const part of parts) {
        for (const bullet of bulletsOf(part.block)) {
          const words = wordCount(bullet.text);
          if (words > LIMITS.bulletWords)
            yield {
              at: placeOf(bullet, part),
              message: `This bullet has ${words} words.`,
              fix: `Cut ${words - LIMITS.bulletWords}, or make it body text.`,
            };
        }
      }
    },
  },
  {
    id: "stat-unit",
    severity: "warning",
    reason: "A stat's number is short; its label says what was counted.",
    example: { fails: statOf("4,380 crossings", "a year"), passes: statOf('"4,380"', "crossings a year") },
    *check({ parts, brief }) {
      for (const part of parts) {
        for (const { number, label } of statsOf(part.block)) {
          const figure = readFigures(number.text, brief.language).at(-1);
          const words =
            figure &&
            /\p{L}{4}.*/u.exec(number.text.slice(displayLength(number.text) > 14 ? figure.start : figure.end))?.[0];
          const at = placeOf(number, part);
          if (words && !figure.spelled)
            yield {
              at,
              message: `The number holds the words "${shorten(words, 30)}".`,
              fix: "Move them to the label, or shorten them (M, Mio.).",
            };
          else if (!label) yield { at, message: `Nothing says what ${number.text} counts.`, fix: "Add stat_label." };
        }
      }
    },
  },
  {
    id: "cta-wording",
    severity: "warning",
    reason: `A call to action is built on a verb and has at most ${LIMITS.callToAction} characters.`,
    example: {
      fails: `${headed("Take the early ferry", "cta")}\ncta_text: More information`,
      passes: `${headed("Take the early ferry", "cta")}\ncta_text: Book a crossing`,
    },
    *check({ brief }) {
      for (const at of valuesOf(brief, "text")) {
        if (at.key !== "cta_text" && at.path.join() !== "cta,text") continue;
        const over = displayLength(at.written) - LIMITS.callToAction;
        if (over > 0)
          yield { at, message: `The call to action has ${displayLength(at.written)} characters.`, fix: `Cut ${over}.` };
        else if (opensWithVerb(at.written, brief.language) === false) {
          yield {
            at,
            message: `"${at.written}" does not seem to ask for anything.`,
            fix: brief.language === "de" ? 'Use a verb: "Termin buchen".' : 'Open with a verb: "Book a call".',
          };
        }
      }
    },
  },
  {
    id: "cta-address",
    severity: "info",
    reason: "A closing call with no address is drawn as words, so that it is never a dead link.",
    example: {
      fails: `${headed("Take the early ferry", "cta")}\ncta_text: Book a crossing`,
      passes: `${headed("Take the early ferry", "cta")}\ncta_text: Book a crossing\ncta_url: https://example.org/book`,
    },
    *check({ parts }) {
      for (const part of parts) {
        for (const { text, href } of part.actions) {
          if (!href)
            yield {
              at: placeOf(text, part),
              message: "This call has no address, so it is drawn as words, not as a button.",
              fix: "Add cta_url if the user has one.",
            };
        }
      }
    },
  },
  {
    id: "sales-jargon",
    severity: "warning",
    reason: "The seller's own terms stay out of what a client sees.",
    example: { fails: `${GOOD}\nsection_label: Why Pay`, passes: `${GOOD}\nsection_label: Investment` },
    *check({ brief, parts }) {
      const hidden = parts.flatMap(({ isInternal, unit }) => (isInternal ? unit.values : []));
      for (const at of valuesOf(brief, "text").filter((value) => !hidden.includes(value))) {
        const found = JARGON.exec(at.written)?.[0];
        const isTerm = found && (!/^why/i.test(found) || /^Why [PY]\w+(?:$|[:.])/.test(at.written));
        if (isTerm)
          yield { at, message: `"${found}" is sales jargon.`, fix: 'Use the reader\'s word, such as "Investment".' };
      }
    },
  },
]);
