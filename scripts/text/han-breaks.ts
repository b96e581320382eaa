/** Characters that make no known word stay together, as a name does, up to this many. */
const LONGEST_PIECE = 6;

let segmenter: Intl.Segmenter | undefined;

/** A Chinese headline may break anywhere; it reads better when it breaks only between these pieces. */
export function unbreakablePieces(text: string): string[] {
  segmenter ??= new Intl.Segmenter("zh", { granularity: "word" });
  const segments = [...segmenter.segment(text)];
  const pieces = [""];
  for (const [index, { segment, isWordLike }] of segments.entries()) {
    const before = segments[index - 1];
    const mayBreak =
      isWordLike &&
      before?.isWordLike &&
      !/^[的了着们中]$/.test(segment) &&
      (segment.length > 1 || before.segment.length > 1 || (pieces.at(-1)?.length ?? 0) >= LONGEST_PIECE);
    pieces.push((mayBreak ? "" : pieces.pop()) + segment);
  }
  return pieces;
}

export const clausesOf = (text: string): string[] => text.split(/(?<=[，：；])(?=\S)/);

/** A title on a page of fixed size keeps a clause this short on one line. */
export const isShortClause = (clause: string): boolean => clause.length <= 7;
