// A post is short enough to keep whole: each of its lines is a card, of the type that suits it.
import { sentencesOf, unlinked, wordsIn } from "../../draft/brevity.ts";
import { highlightOf } from "../../draft/opening.ts";
import { trimmed } from "../../draft/wording.ts";
import type { Story } from "../../story/story.ts";
import { plainText } from "../../text/runs.ts";
import { opensWithVerb } from "../../text/verbs.ts";
import { displayLength } from "../../text/words.ts";
import type { CardFields } from "./schema.ts";

const MOST = { words: 220, lineWords: 40, headline: 70 };
const EMOJI = "\\p{Emoji_Presentation}\\p{Emoji_Modifier}?|\\p{Extended_Pictographic}\\uFE0F";
const EDGE_EMOJI = new RegExp(`^((?:(?:${EMOJI})\\u200D?)+)\\s*|\\s*((?:(?:${EMOJI})\\u200D?)+)$`, "u");
const ITEM = /^(?:(?<tick>- \[[ xX]\]|[✅✔✓☑]\uFE0F?)|(?<cross>[❌✗✘✖]\uFE0F?)|\d\d?[.)]|[-*•–→])\s+/u;
const ASKS =
  /\b(?:follow|subscribe|comment|share|join|sign up|read more|dm|link in|folg\w+|abonnier\w+|schreib\w*|teil\w+)\b|[?？]$|关注|@\w|https?:/i;
const FIGURE = /(?<=^|\s)[€$£]?\d+(?:[.,]\d+)*(?: ?[%€]|[kKMx+]| (?:percent|Prozent|[mb]illion\w*))?(?=$|[\s,;!?])/gu;
const YEAR = /^(?:19|20)\d\d$/;
const HASHTAGS = /(?:^|\s)#[\p{L}_][\p{L}\d_]*(?=(?:\s+#[\p{L}\d_]+)*\s*$)/gu;

export interface Post {
  cards: CardFields[];
  /** Its closing line, if that asks for something. */
  call?: Pick<CardFields, "headline" | "body">;
}

/** Lines, with the items of a list joined to the line that leads into them. */
function groupsOf(lines: string[]): { lead: string; items: string[] }[] {
  const groups: { lead: string; items: string[] }[] = [];
  for (const line of lines) {
    const last = groups.at(-1);
    if (ITEM.test(line) && last) last.items.push(line);
    else groups.push({ lead: line, items: [] });
  }
  return groups;
}

/** The first sentence, or what stands before a colon, is the headline. */
function headed(line: string): { headline: string; body?: string } {
  const [first = line, ...rest] = sentencesOf(line);
  const [, before, after] =
    displayLength(first) > MOST.headline ? (/^(.{12,70}?)(?::| [–—]) (.{12,})$/.exec(first) ?? []) : [];
  const body =
    [after && after.charAt(0).toUpperCase() + after.slice(1), ...rest].filter(Boolean).join(" ") || undefined;
  return { headline: trimmed(before ?? first), body };
}

function listOf(lead: string, lines: string[]): CardFields {
  const top = headed(lead.replace(/[:：]$/, ""));
  const marked = (name?: "tick" | "cross"): string[] =>
    lines.filter((line) => !name || ITEM.exec(line)?.groups?.[name]).map((line) => line.replace(ITEM, ""));
  const [pros, cons, items] = [marked("tick"), marked("cross"), marked()];
  if (cons.length && pros.length + cons.length === items.length)
    return { type: "points", ...top, pros: pros.length ? pros : undefined, cons };
  return { type: pros.length === items.length ? "checklist" : "list", ...top, items };
}

function cardOf(line: string): CardFields {
  const [, quote, speaker] =
    /^(?:> ?)?["“„«](.{12,})["”“»][,.]?\s*(?:(?:[–—-]+|sa(?:id|ys|gte?))\s*(.+?)\.?)?$/.exec(line) ?? [];
  if (quote) return { type: "quote", quote: quote.replace(/,$/, ""), author_name: speaker };
  const [, leading, trailing] = EDGE_EMOJI.exec(line) ?? [];
  const words = line.replace(EDGE_EMOJI, "");
  const emoji = leading ?? trailing;
  if (emoji && words) return { type: "emoji", emoji, ...headed(words) };
  const { headline, body } = headed(line);
  const figures = headline.match(FIGURE) ?? [];
  const [before = "", after = ""] = headline.split(figures[0] ?? "").map((words) => words.trim());
  // One figure is set large, with the sentence running on around it.
  if (
    figures.length === 1 &&
    after &&
    !/^\p{P}|[*_`[]/u.test(after) &&
    !/[*_`[]/.test(before) &&
    !YEAR.test(figures[0])
  )
    return { type: "number", headline: before || undefined, stat_number: figures[0], stat_label: after, body };
  return { type: "body", headline, body, highlight: figures.length ? [...new Set(figures)] : undefined };
}

/** Undefined for a story, or a post that would need more than `most` cards. */
export function postOf(story: Story, most: number): Post | undefined {
  const isPlain =
    story.chapters.length === 1 &&
    story.chapters.every(({ passages }) => passages.every(({ kind }) => /^(?:paragraph|list|quote)$/.test(kind)));
  if (!isPlain || story.words > MOST.words) return undefined;
  const written = story.body.split("\n").map((line) => line.trim().replace(/^#+ /, ""));
  const joined = written.map((line) => line.replace(HASHTAGS, "").trim()).join("\n");
  // A line that goes on in lower case was only wrapped.
  const lines = joined
    .replace(/(?<=[\p{L},;])\n(?=\p{Ll})/gu, " ")
    .split("\n")
    .filter((line) => /[\p{L}\d]/u.test(line));
  const pieces = lines.flatMap((line) =>
    !ITEM.test(line) && (lines.length < 3 || wordsIn(line) > MOST.lineWords) ? sentencesOf(line) : line,
  );
  const [first, ...rest] = groupsOf(pieces.map((line) => (/^https?:\S+$/.test(line) ? line : unlinked(line))));
  if (!first) return undefined;
  const last = rest.at(-1);
  const asks =
    last &&
    !last.items.length &&
    (ASKS.test(last.lead) || (story.language === "en" && opensWithVerb(plainText(last.lead), "en")));
  const opening = headed(first.lead.replace(/[:：]$/, ""));
  const highlight = highlightOf(opening.headline);
  const cards: CardFields[] = [
    { type: "hook", ...opening, highlight: highlight ? [highlight] : undefined },
    ...[...(first.items.length ? [first] : []), ...(asks ? rest.slice(0, -1) : rest)].map(({ lead, items }) =>
      items.length ? listOf(lead, items) : cardOf(lead),
    ),
  ];
  return cards.length < most ? { cards, call: asks ? headed(last.lead) : undefined } : undefined;
}
