/** A function that puts soft hyphens into long words. German has patterns of its own; the English ones serve the rest. */
export async function hyphenator(language: string): Promise<(text: string) => string> {
  const patterns = await (language === "de" ? import("hyphen/de") : import("hyphen/en-us"));
  return (text) =>
    text.replace(/(?<![\p{L}\u00AD/.@])\p{L}{11,}(?![\p{L}\u00AD/@])/gu, (word) => patterns.hyphenateSync(word));
}
