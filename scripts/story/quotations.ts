import { hasHan } from "../text/language.ts";
import { quotationSpans, unquote } from "../text/sentences.ts";
import { capitalize, wordCount } from "../text/words.ts";
import { type Chapter, lineAt, type Passage, proseOf, type Quotation, type Sentence } from "./story.ts";

const SAYS =
  "said|says|told us|explained|explains|noted|notes|added|adds|recalls|recalled|wrote|writes|put it|puts it|commented|sagte?|erklärte?|betonte?|meinte?|berichtete?|erzählte?|ergänzte?|schreibt|so";
const NAME = String.raw`(?:(?:Dr|Prof|Mr|Ms|Mrs)\. )*[A-ZÀ-ÞĀ-Ž][A-Za-zÀ-ž’'-]+(?: (?:(?:van|von|de|der|al) )?[A-ZÀ-ÞĀ-Ž][A-Za-zÀ-ž’'-]*\.?){0,3}`;
const SPEAKER_AFTER = [
  /^，?([^，。；：“”]{2,14}?)(?:表示|说道|说|介绍)[，。]/,
  new RegExp(String.raw`^[,.]?\s*(?:${SAYS}) ((?:(?:Dr|Prof|Mr|Ms|Mrs)\. |[^.„“"”:]){3,110})`),
  new RegExp(String.raw`^[,.]?\s*(${NAME}(?:, [^,.]{3,60},)?) (?:${SAYS})\b`),
  /^\s*(?:[—–―]|--?|——)\s*(.{2,110})$/u,
];
const SPEAKER_BEFORE = [
  /(?:^|[，。])([^，。；：“”]{2,12}?)的(?:说法|话|评价)[^，。：]{0,6}：$/,
  new RegExp(String.raw`(?:^(?:As )?|[,;] )(${NAME}(?:, [^:]{3,70},)?) (?:${SAYS})(?: [A-Za-zÀ-ž ]{1,30})?[:,]\s*$`),
  /^(?:Unsere? [A-ZÄÖÜ]\S+ )?((?:(?:Dr|Prof)\. )*[A-ZÀ-Þ][a-zß-ÿ]+ [A-ZÀ-Þ][a-zß-ÿ-]+)(?:, [^:]{3,70},)? [a-zß-ÿ ]{3,30}[^:]{0,12}:\s*$/,
  new RegExp(String.raw`(?:According to|Laut) (${NAME}(?:, [^:]{3,70})?)[:,]\s*$`),
  /([^，。；：“”]{2,30}?)(?:表示|说道|说|指出|认为|强调|介绍)[：，]\s*$/u,
];
const DASHED = /(?:^|\s|(?<=[。”]))(?:[—–―]+|--?)\s*([A-ZÀ-ÞĀ-ŽА-Я\u4E00-\u9FFF][^—–―]{1,110})$/u;

const joined = (sentences: Sentence[]): string =>
  sentences.map((one) => one.text).join(hasHan(sentences[0]?.text ?? "") ? "" : " ");

const isAttribution = (text: string): boolean =>
  /^(?:[—–―]|--?\s)/.test(text)
    ? wordCount(text) <= 16
    : wordCount(text) <= 10 && /^[A-ZÀ-ÞĀ-ŽА-Я\u4E00-\u9FFF][^.!?:。“„"]*(?:\.\S*\.)?$/u.test(text);

/** Makes a quote block of each paragraph that is one quotation, and moves the line that names its speaker into it. */
export function foldQuoteBlocks(passages: Passage[]): Passage[] {
  const folded: Passage[] = [];
  for (const passage of passages) {
    const last = folded.at(-1);
    const text = joined(proseOf(passage));
    const isShort = passage.kind === "paragraph" || (passage.kind === "list" && passage.items.length === 1);
    if (last?.kind === "quote" && !last.attribution && isShort && isAttribution(text)) last.attribution = text;
    else if (passage.kind === "paragraph" && unquote(text) !== text) folded.push({ ...passage, kind: "quote" });
    else folded.push(passage);
  }
  return folded;
}

export function findQuotations(chapters: Chapter[]): Quotation[] {
  return chapters.flatMap(({ passages }) =>
    passages.flatMap((passage, index) => {
      if (passage.kind !== "quote")
        return (passage.kind === "list" ? passage.items : [{ sentences: proseOf(passage) }]).flatMap(({ sentences }) =>
          rejoin(sentences.flatMap(inRunningText), sentences),
        );
      const before = passages[index - 1];
      return blockQuotation(passage.sentences, passage.attribution, before && proseOf(before).at(-1));
    }),
  );
}

/** "One half," she said. "The other half." is one quotation. */
function rejoin(found: Quotation[], sentences: Sentence[]): Quotation[] {
  const whole: Quotation[] = [];
  for (const quotation of found) {
    const last = whole.at(-1);
    const [previous, own] = [last?.sentences.at(-1), quotation.sentences[0]];
    const distance = previous && own ? sentences.indexOf(own) - sentences.indexOf(previous) : 9;
    const isSameVoice = last && (!quotation.speaker || quotation.speaker === last.speaker) && !last.standsAlone;
    const resumes =
      distance === 0
        ? !!last?.speaker
        : distance <= 2 && quotation.standsAlone && (distance === 1 || hasHan(quotation.text));
    // Chinese ends the sentence at the closing mark, and names the speaker at the start of the next.
    const isNamedBetween = last?.standsAlone && distance === 1 && !!quotation.speaker && hasHan(quotation.text);
    if (!last || !(isNamedBetween || (isSameVoice && resumes))) whole.push(quotation);
    else {
      const first = /^[a-zäöü\u4E00-\u9FFF]/.test(quotation.text)
        ? last.text
        : `${last.text.replace(/[,.]$/, "")}${/[!?]$/.test(last.text) ? "" : "."}`;
      whole[whole.length - 1] = {
        ...last,
        speaker: last.speaker ?? quotation.speaker,
        text: first + (hasHan(first) ? "" : " ") + quotation.text,
        sentences: [...new Set([...last.sentences, ...quotation.sentences])],
      };
    }
  }
  return whole.filter(({ text }) => wordCount(text) >= 5);
}

function blockQuotation(sentences: Sentence[], attribution: string | undefined, leadIn?: Sentence): Quotation[] {
  const [first] = sentences;
  if (!first) return [];
  let text = joined(sentences);
  let speaker = attribution;
  const [span] = quotationSpans(text);
  const dashed = DASHED.exec(text);
  if (span?.[0] === 0 && span[1] < text.length) {
    const after = text.slice(span[1]);
    speaker ??= firstMatch(SPEAKER_AFTER, after) ?? (isAttribution(after.trim()) ? after : undefined);
    if (speaker) text = text.slice(...span);
  } else if (!speaker && dashed && /[.!?。！？”"]\s*$/.test(text.slice(0, dashed.index + 1).replace(/[—–―-]$/, ""))) {
    [text, speaker] = [text.slice(0, dashed.index), dashed[1]];
  }
  speaker ??= leadIn && firstMatch(SPEAKER_BEFORE, leadIn.text);
  const place = { line: first.line, chapter: first.chapter, sentences, standsAlone: true };
  return [{ text: unquote(text), ...splitSpeaker(speaker), ...place }];
}

function inRunningText(sentence: Sentence): Quotation[] {
  const { text, chapter } = sentence;
  return quotationSpans(text).flatMap(([start, end]) => {
    const words = unquote(text.slice(start, end));
    if (wordCount(words) < 3) return [];
    const speaker =
      firstMatch(SPEAKER_AFTER, text.slice(end, end + 200)) ??
      firstMatch(SPEAKER_BEFORE, text.slice(Math.max(0, start - 200), start));
    const standsAlone = start === 0 && end >= text.length - 1;
    return [
      {
        text: words,
        ...splitSpeaker(speaker),
        line: lineAt(sentence, start),
        chapter,
        sentences: [sentence],
        standsAlone,
      },
    ];
  });
}

const firstMatch = (patterns: RegExp[], text: string): string | undefined =>
  patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);

function splitSpeaker(attribution: string | undefined): Pick<Quotation, "speaker" | "role"> {
  const bare = attribution?.replace(/^[\s—–―-]+|[\s,]+$|(?<=[a-zß-ÿ]{2})\.$/gu, "");
  if (!bare || /^(?:he|she|they|we|I|it|er|sie|wir|es|one|他|她)(?:\b|$)(?! of| \w+,?$)/i.test(bare)) return {};
  const [name = "", ...role] = bare.split(/\s*[,，|(]\s*|\s+[—–-]\s+/);
  const described = role
    .join(", ")
    .replace(/\)$|, (?:at|in|on|during|bei|beim|auf|im|am) .*/, "")
    .replace(/^(?:who|which|der|die) .*/, "");
  // "said Ada Obi at the launch": the name ends where the capitals do.
  const speaker = new RegExp(`^${NAME}(?= (?:at|in|during|when|after|on|bei|beim|auf|im|am|nach) )`).exec(name)?.[0];
  if (speaker) return { speaker };
  return {
    speaker: capitalize(name),
    role: described ? capitalize(described.replace(/^(?:the|an?) /, "")) : undefined,
  };
}
