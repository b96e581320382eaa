const emOf = (char: string): number =>
  /[\u2E80-\uFFFF]/.test(char)
    ? 1.02
    : /[ilj.,:;'’|!I ]/.test(char)
      ? 0.32
      : /[mwMW%@]/.test(char)
        ? 0.95
        : /[A-Z\d$€£+−]/.test(char)
          ? 0.68
          : 0.59;

const LATIN = Array.from({ length: 0x100 }, (_, code) => emOf(String.fromCharCode(code)));

/** A generous guess at a text's width, for choosing a composition. Fitting measures the real one afterwards. */
export function guessWidth(text: string, size: number): number {
  let ems = 0;
  for (const char of text) ems += LATIN[char.charCodeAt(0)] ?? emOf(char);
  return size * ems;
}

/** The width of the longest piece that cannot wrap. */
export const guessWordWidth = (text: string, size: number): number =>
  text
    .split(/\s|(?<=[\u2E80-\uFFFF]{3})|(?<=\p{L}-)/u)
    .reduce((widest, word) => Math.max(widest, guessWidth(word, size)), 0);

/** How many lines a text takes in a width. */
export function guessLines(text: string, size: number, width: number): number {
  let [lines, used] = [1, 0];
  for (const piece of text.split(/(?<=\s|[\u2E80-\uFFFF])/)) {
    if (used && used + guessWidth(piece.trimEnd(), size) > width + 0.5) [lines, used] = [lines + 1, 0];
    used += guessWidth(piece, size);
  }
  return lines;
}
