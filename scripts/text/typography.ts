export const quoteMarks = (language: string): [open: string, close: string] =>
  language === "de" ? ["„", "“"] : language === "fr" || language === "ru" ? ["«", "»"] : ["“", "”"];

/** Real quotation marks, apostrophes and dashes. Text that looks like code or markup is left as it is. */
export function typeset(text: string, language: string): string {
  if (/[<>={}\\]/.test(text) || !/["']| --? /.test(text)) return text;
  const [open, close] = quoteMarks(language);
  return text
    .replace(/(?<=\p{L})'(?=\p{L})|(?<=\p{L}s)'(?=\s)/gu, "’")
    .replace(/(?<![\p{L}\d])"(?=\S)([^"]+)"/gu, `${open}$1${close}`)
    .replace(/(?<=\p{L},?) --? (?=\p{L})/gu, " – ");
}
