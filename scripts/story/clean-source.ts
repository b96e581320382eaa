// Takes a site's template syntax out of the source before it is parsed. Every line keeps its number.

/** Stands where a template variable stood in a sentence. */
export const GAP = "\uFFFC";

const CODE = /^[ \t]*(`{3,}|~{3,})[^\n]*\n[\s\S]*?(?:^[ \t]*\1[`~]*[ \t]*$|(?![\s\S]))|`[^`\n]+`/gm;
const TAG = String.raw`\{\{[\s\S]{0,2000}?\}\}\}?|\{%[\s\S]{0,2000}?%\}|<%[\s\S]{0,2000}?%>`;
const keepLines = (text: string): string => text.replace(/[^\n]/g, "");

/** Hugo's quote shortcode holds a real quotation, and names its speaker. */
function quoteBlock(_: string, attributes: string = "", words: string = ""): string {
  const speaker = [/(?:author|name|by)="([^"]*)"/, /(?:role|title|source)="([^"]*)"/].flatMap(
    (key) => key.exec(attributes)?.[1] ?? [],
  );
  return `\n${words.replace(/^/gm, "> ")}\n${speaker.length ? `> — ${speaker.join(", ")}` : ""}`;
}

type Step = [pattern: RegExp, replace: (found: string, ...groups: string[]) => string];

const STEPS: Step[] = [
  [/\{%-?\s*(comment|capture)\b[\s\S]*?\{%-?\s*end\1\s*-?%\}/g, keepLines],
  [
    /^\{\{[<%]\s*(?:block|pull)?quote\b(.*)[>%]\}\}\n([\s\S]{1,2000}?)\n\{\{[<%]\s*\/(?:block|pull)?quote\s*[>%]\}\}/gm,
    quoteBlock,
  ],
  [/\{#\s[\s\S]{0,2000}?#\}|\{\/\*[\s\S]{0,2000}?\*\/\}/g, keepLines],
  [
    new RegExp(String.raw`\]\(\s*[^\s(){]{0,200}(?:${TAG})(?:${TAG}|[^()\n{])*\)`, "g"),
    (found) => `](${keepLines(found)})`,
  ],
  [
    new RegExp(String.raw`^(\s{0,3}\[[^\]\n]+\]:)\s*\S*?(?:${TAG}).*`, "gm"),
    (found, label) => `${label} <>${keepLines(found)}`,
  ],
  [new RegExp(`^[ \\t]*(?:(?:${TAG})[ \\t]*)+$`, "gm"), keepLines],
  [/(?<=\w )\{\{[<%] ?(?:(?:rel)?ref|param|\w+ [^}]*\/[>%])[^}]*\}\}/g, (found) => GAP + keepLines(found)],
  [new RegExp(TAG, "g"), (found) => (/^\{(?:%|\{[<%])/.test(found) ? "" : GAP) + keepLines(found)],
  [/^(?:import .+ from ["'].+|import ["'].+|export (?:const|default) .+|:::.*|!!! .*|\[\[?_?toc_?\]?\])$/gim, () => ""],
  [
    /\{:[^}\n]*\}|[ \t]\{[#.][\w-]+[^}\n]*\}[ \t]*$|\[\/?(?:caption|embed|gallery|youtube|video|audio)\b[^\]\n]*\](?![([])/gm,
    () => "",
  ],
  [
    /<\/?[A-Z][a-z]\w*(?:\s[^<>]{0,1000})?\/>|<[A-Z][a-z]\w*\s+\w+=[^<>]{0,1000}>|^[ \t]*<\/?[A-Z][a-z]\w*>|<\/[A-Z][a-z]\w*>/gm,
    keepLines,
  ],
  [/!\[\[[^\]\n]+\]\]/g, () => ""],
  [/\[\[(?:[^\]|\n]+\|)?([^\]\n]+)\]\](?!\()/g, (_, label) => label ?? ""],
  // A blank line would end the HTML block in the middle of the table.
  [/<table\b[\s\S]*?<\/table>/gi, (table) => table.replace(/^[ \t]*$/gm, "<!---->")],
  [/^([ \t]*)[•▪◦‣·–][ \t]+/gm, (found, indent) => (found.includes("–") ? found : `${indent}- `)],
  [/^([ \t]*[-*+][ \t]+)\[[ xX]\][ \t]+/gm, (_, bullet) => bullet ?? ""],
  // The German gender star, and a product of two names or numbers, are no emphasis.
  [/(?<=[A-Za-zÀ-ÿ\d])\*(?=[A-Za-zÀ-ÿ\d])/g, () => "\\*"],
];

export function cleanSource(source: string): string {
  const pieces: string[] = [];
  // Code is set aside: braces in it are the author's words.
  let text = source.replace(CODE, (code) => `\uE001${pieces.push(code) - 1}${keepLines(code)}\uE002`);
  for (const [pattern, replace] of STEPS) text = text.replace(pattern, replace);
  return text.replace(/\uE001(\d+)(?:\n|<!---->)*\uE002/g, (_, index) => pieces[Number(index)] ?? "");
}
