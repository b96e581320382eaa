const ABBREVIATION =
  /(?:^|[\s(.])(?:[a-zA-Z]|mr|mrs|ms|dr|prof|st|vs|inc|ltd|co|corp|no|nr|fig|approx|est|eg|ie|jan|feb|aug|sept?|oct|nov|dec|ca|bzw|bspw|ggf|inkl|zzgl|vgl|evtl|sog|mio|mrd|tsd|abs|abb|rd|mind|max|min|str|dipl|ing)$/i;
// In "am 3. Mai" and "die 19. Wahl" the point makes an ordinal.
const GERMAN_ORDINAL =
  /(?:^|\s)(?:am|im|vom|zum|zur|beim|ab|bis|seit|der|die|das|den|dem|des|ihr\w*|sein\w*|unser\w*) \d{1,3}$|(?:^|, )\d{1,2}$/i;
const BEFORE_MONTH = /^\s(?:Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember)/;

export type Span = [start: number, end: number];

/** Where the sentences of a paragraph lie. A quotation stays in one piece. */
export function sentenceSpans(text: string): Span[] {
  const quotations = quotationSpans(text);
  const spans: Span[] = [];
  let start = 0;
  let next = 0;
  const cutAt = (end: number): void => {
    const piece = text.slice(start, end);
    if (piece.trim()) spans.push([end - piece.trimStart().length, start + piece.trimEnd().length]);
    start = end;
  };
  for (const match of text.matchAll(
    /[。！？]+[”’」）]*|(?<![.!?])[.!?]+["”“’'»«)\]]*(?=\s+[^\p{Ll}\s]|(?<=”)\p{Lu})/gu,
  )) {
    const end = match.index + match[0].length;
    while ((quotations[next]?.[1] ?? Infinity) <= end) next++;
    if ((quotations[next]?.[0] ?? Infinity) < match.index) continue;
    const before = text.slice(Math.max(start, match.index - 24), match.index);
    const isOrdinal =
      GERMAN_ORDINAL.test(before) || (/\d$/.test(before) && BEFORE_MONTH.test(text.slice(end, end + 12)));
    if (match[0] === "." && (ABBREVIATION.test(before) || isOrdinal)) continue;
    cutAt(end);
  }
  cutAt(text.length);
  return spans;
}

export const splitSentences = (text: string): string[] => sentenceSpans(text).map((span) => text.slice(...span));

const QUOTATION =
  /„[^„“”"]{1,1500}[“”"]|“[^“”]{1,1500}”|»[^»«]{1,1500}«|«[^»«]{1,1500}»|「[^「」]{1,1500}」|(?<![A-Za-z\d=])"(?=\S)[^"]{1,1500}"|(?<![\p{L}\d])‘(?:[^‘’]|’(?=\p{L})){1,1500}’/gu;

/** Where a text has words in quotation marks, the marks included. */
export const quotationSpans = (text: string): Span[] =>
  [...text.matchAll(QUOTATION)].map((match) => [match.index, match.index + match[0].length]);

/** The words of a text that is one quotation from end to end; other text as it is. */
export function unquote(text: string): string {
  const trimmed = text.trim();
  const [first] = quotationSpans(trimmed);
  return first?.[0] === 0 && first[1] === trimmed.length ? trimmed.slice(1, -1).trim() : trimmed;
}
