import type { Quotation } from "../../story/story.ts";
import { hasHan } from "../../text/language.ts";
import { escapeMarkup } from "../../text/runs.ts";
import { splitSentences } from "../../text/sentences.ts";
import { wordCount } from "../../text/words.ts";
import type { Idea } from "../idea.ts";
import { isChatter, joinSentences } from "../wording.ts";

/** A quotation that is whole and short enough to stand alone. */
export function quotationIdea({ text, speaker, role, line, chapter, sentences, standsAlone }: Quotation): Idea[] {
  const spoken = splitSentences(text);
  const kept: string[] = [];
  for (const sentence of spoken) {
    if (kept.length && wordCount([...kept, sentence].join(" ")) > 58) break;
    kept.push(sentence);
  }
  const words = joinSentences(kept).replace(/[,，]$|(?<=\p{L})$/u, (end) =>
    !end && !speaker && !standsAlone ? "" : hasHan(text) ? "。" : ".",
  );
  const count = wordCount(words);
  if (
    count < 5 ||
    count > 80 ||
    /^\p{Ll}/u.test(words) ||
    sentences.some((one) => one.hasGap) ||
    (!speaker && isChatter({ text })) ||
    (!standsAlone && !speaker && !/[.!?。！]$/.test(words))
  )
    return [];
  const worth =
    5.2 +
    (speaker ? 1.2 : 0) +
    (standsAlone ? 0.5 : 0) +
    (/\d/.test(words) ? 0.8 : 0) -
    Math.abs(count - 24) / 40 -
    (words.includes("[") ? 1 : 0);
  const quote = escapeMarkup(words) + (kept.length < spoken.length ? " …" : "");
  return [
    {
      material: { type: "quote", quote, speaker: speaker && escapeMarkup(speaker), role: role && escapeMarkup(role) },
      chapter,
      line,
      worth,
      uses: sentences,
      about: [],
    },
  ];
}
