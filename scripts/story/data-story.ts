// A story that is data: CSV is one table, and JSON is the texts in it.
import { InputError } from "../base/finding.ts";
import { detectLanguage, languageCode } from "../text/language.ts";
import { wordCount } from "../text/words.ts";
import { type ArcWishes, decideArc } from "./arc.ts";
import { PassageReader } from "./passages.ts";
import { csvRows, isCsv } from "./portfolio/csv.ts";
import { isJson, Json } from "./portfolio/json.ts";
import type { Chapter, Story } from "./story.ts";

const META = {
  language: ["project_language", "language"],
  title: ["title"],
  customer: ["customer_name", "customer"],
  provider: ["provider_name", "provider"],
};
const GERMAN_HEADING =
  /^(?:lösung|loesung|ma(?:ß|ss)nahme|vorhaben|bewertung|punkt|relevanz|bezeichnung|kategorie|nutzwert|geschäfts)/i;

/** Undefined for any other text. */
export function readDataStory(path: string, text: string, wishes: ArcWishes): Story | undefined {
  // Data that was copied from a chat still has its fence.
  const body = /\.(?:json|[ct]sv)$/i.test(path) ? text.replace(/^```\w*$/gm, "") : text;
  const json = isJson(path, body) ? Json.parse(body, path) : undefined;
  if (!json && !isCsv(path, body)) return undefined;
  const rows = json ? [] : csvRows(body, path);
  if (!json && !rows.length) throw new InputError("The table has no rows.", "Add its header and its rows.", path);
  const strings = [...(json?.leaves() ?? [])].filter(({ type }) => type === "string");
  const meta = Object.fromEntries(
    Object.entries(META).flatMap(([key, names]) => {
      const text = json?.get(...names)?.text;
      return text ? [[key, text]] : [];
    }),
  );
  const texts = [...strings.map(({ text = "" }) => text), ...rows.flatMap(({ cells }) => cells)];
  const hasGermanHead = rows.slice(0, 3).some(({ cells }) => cells.some((cell) => GERMAN_HEADING.test(cell)));
  const language = languageCode(meta.language) ?? (hasGermanHead ? "de" : detectLanguage(texts.join(" "))) ?? "en";
  const reader = new PassageReader([], language, path, []);
  // An id such as st-001 states no figure.
  for (const { text = "", line } of strings) if (!/^[a-z]+[-_/][\w/-]+$/.test(text)) reader.words(text, line, "cell");
  const [head = [], ...rest] = rows.map(({ cells, line }) => cells.map((cell) => reader.words(cell, line, "cell")));
  const passages: Chapter["passages"] = json ? [] : [{ kind: "table", line: rows[0]?.line ?? 1, head, rows: rest }];
  const chapters = [{ depth: 0, line: 1, passages, words: 0 }];
  const { sentences, links } = reader;
  return {
    ...{ path, title: meta.title, meta, body, language, arc: decideArc(chapters, meta, language, 0, wishes) },
    ...{ words: wordCount(texts.join(" ")), chapters, sentences, quotations: [], links, findings: [] },
  };
}
