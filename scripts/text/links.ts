import { shorten } from "./words.ts";

/** Only these targets become links: a page must not run code or lead to the author's own disk. */
export const isSafeUrl = (url: string): boolean =>
  /^(?:https?:\/\/[^\s/]\S*|mailto:\S+|tel:[+\d][\d() -]*|#[\w-]+)$/i.test(url) && !/\p{Cc}/u.test(url);

export const isScriptUrl = (url: string): boolean =>
  /^(?:javascript|vbscript|data):/i.test(url.replace(/[\s\p{Cc}]/gu, ""));

export const isRemote = (path: string): boolean => /^(?:[a-z][a-z\d+.-]+:|\/\/|\\\\)/i.test(path);

const BARE_URL = /(?:https?:\/\/|\bwww\.)[^\s<>"“”„\u3000-\u9FFF\uFF00-\uFFEF]+/gi;

/** The addresses that a text spells out. */
export const urlsIn = (text: string): string[] =>
  (text.match(BARE_URL) ?? []).map((url) => {
    const bare = url.replace(/[.,;:!?'’*\]]+$/, "");
    return bare.includes("(") ? bare : bare.replace(/[).,;:!?]+$/, "");
  });

/** A form in which two spellings of one address are equal. */
export function canonicalUrl(url: string): string {
  const full = /^www\./i.test(url) ? `http://${url}` : url;
  try {
    return decodeURI(new URL(full).href).replace(/\/$/, "");
  } catch {
    return full;
  }
}

/** With its %20 and the like undone. A stray percent sign stays. */
export const decodedUrl = (url: string): string =>
  url.replace(/(?:%[\da-f]{2})+/gi, (code) => Buffer.from(code.replaceAll("%", ""), "hex").toString());

/** An address as a list of sources prints it. */
export const shortUrl = (url: string): string => shorten(url.replace(/^https?:\/\/(?:www\.)?|\/$/g, ""), 90);

export const hostOf = (url: string): string => /^\w+:(?:\/\/)?(?:www\.)?([^/?#]+)/.exec(url)?.[1] ?? url;

/** An address that leads somewhere: out of the page, or to one of its sections. */
export function linkTarget(url: string | undefined, anchors: string[]): string | undefined {
  if (!url) return undefined;
  if (url.startsWith("#")) return anchors.includes(url.slice(1)) ? url : undefined;
  const whole = /^www\./.test(url) ? `https://${url}` : /^[\w.+-]+@[\w.-]+$/.test(url) ? `mailto:${url}` : url;
  return isSafeUrl(whole) ? whole : undefined;
}

/** The bytes of a picture that is written into its address. */
export function embeddedPicture(url: string): Buffer | undefined {
  const start = /^data:image\/[\w+]+;base64,/i.exec(url)?.[0];
  return start ? Buffer.from(url.slice(start.length), "base64") : undefined;
}
