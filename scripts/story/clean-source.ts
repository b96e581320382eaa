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

export type Step = [pattern: RegExp, replace: (found: string, ...groups: string[]) => string];

/** What a site would have used up before a reader saw the page. */
export const TEMPLATE_STEPS: Step[] = [
  [/\{%-?\s*(comment|capture)\b[\s\S]*?\{%-?\s*end\1\s*-?%\}/g, keepLines],
  [
    /^\{\{[<%]\s*(?:block|pull)?quote\b(.*)[>%]\}\}\n([\s\S]{1,2000}?)\n\{\{[<%]\s*\/(?:block|pull)?quote\s*[>%]\}\}/gm,
    quoteBlock,
  ],
  [/\{#\s[\s\S]{0,2000}?#\}|\{\/\*[\s\S]{0,2000}?\*\/\}/g, keepLines],
];

export const TEMPLATE_LINK_STEPS: Step[] = [
  [
    new RegExp(String.raw`\]\(\s*[^\s(){]{0,200}(?:${TAG})(?:${TAG}|[^()\n{])*\)`, "g"),
    (found) => `](${keepLines(found)})`,
  ],
  [
    new RegExp(String.raw`^(\s{0,3}\[[^\]\n]+\]:)\s*\S*?(?:${TAG}).*`, "gm"),
    (found, label) => `${label} <>${keepLines(found)}`,
  ],
];

export const TAG_LINE_STEP: Step = [new RegExp(`^[ \\t]*(?:(?:${TAG})[ \\t]*)+$`, "gm"), keepLines];

/** Markdown as people and their editors write it. */
export const DIALECT_STEPS: Step[] = [
  [/^(?:import .+ from ["'].+|import ["'].+|export (?:const|default) .+|\[\[?_?toc_?\]?\])$/gim, () => ""],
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
  // The German gender star, and a product of two names or numbers, are no emphasis.
  [/(?<=[A-Za-zÀ-ÿ\d])\*(?=[A-Za-zÀ-ÿ\d])/g, () => "\\*"],
];

const STEPS: Step[] = [
  ...TEMPLATE_STEPS,
  ...TEMPLATE_LINK_STEPS,
  TAG_LINE_STEP,
  [/(?<=\w )\{\{[<%] ?(?:(?:rel)?ref|param|\w+ [^}]*\/[>%])[^}]*\}\}/g, (found) => GAP + keepLines(found)],
  [new RegExp(TAG, "g"), (found) => (/^\{(?:%|\{[<%])/.test(found) ? "" : GAP) + keepLines(found)],
  [/^(?::::|!!! ).*$/gm, () => ""],
  ...DIALECT_STEPS,
  [/^([ \t]*[-*+][ \t]+)\[[ xX]\][ \t]+/gm, (_, bullet) => bullet ?? ""],
];

/** `onChange` hears of each step that changed something, with the text before and after it. */
export function cleanSource(
  source: string,
  steps: Step[] = STEPS,
  onChange?: (step: Step, before: string, after: string) => void,
): string {
  const pieces: string[] = [];
  // Code is set aside: braces in it are the author's words.
  let text = source.replace(CODE, (code) => `\uE001${pieces.push(code) - 1}${keepLines(code)}\uE002`);
  for (const step of steps) {
    const before = text;
    text = text.replace(...step);
    if (onChange && text !== before) onChange(step, before, text);
  }
  return text.replace(/\uE001(\d+)(?:\n|<!---->)*\uE002/g, (_, index) => pieces[Number(index)] ?? "");
}
