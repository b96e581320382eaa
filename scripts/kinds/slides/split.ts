// Drafted slides, and how one that does not fit goes on over a second.
import { MermaidError } from "../../brief/mermaid/diagram.ts";
import { arrowsOf, readMermaid } from "../../brief/mermaid/mermaid.ts";
import { readTextLines } from "../../brief/text-lines.ts";
import type { DraftedBrief } from "../../brief/write-brief.ts";
import { sentencesOf } from "../../draft/brevity.ts";
import { joinSentences } from "../../draft/wording.ts";
import { formatNumber } from "../../figures/numerals.ts";
import type { Phrases } from "../../text/phrases.ts";
import { plainText } from "../../text/runs.ts";
import { shorten } from "../../text/words.ts";
import { type Slide, slidesFormat } from "./schema.ts";

export interface Drafted {
  title: string;
  fields: Slide;
  warning?: DraftedBrief["units"][number]["warning"];
}

/** A drafted slide as the format writes it: the title in the heading, the keys in their own spelling, the notes last. */
export function unitOf({ title, fields, warning }: Drafted, index: number): DraftedBrief["units"][number] {
  const spelled = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map(spelled)
      : value && typeof value === "object"
        ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [slidesFormat.spell(key), spelled(inner)]))
        : value;
  const heading = shorten(plainText(title).replace(/\s+/g, " "), 160).replace(/\s#+$/, "");
  const { type, section_label, speaker_notes, ...rest } = fields;
  const isFrame = type === "title-slide" || type === "closing-slide";
  const named = isFrame ? { title } : heading === title ? {} : { slide_title: title };
  const data = spelled({ type, ...named, section_label, ...rest, speaker_notes }) as Record<string, unknown>;
  return { heading: `Slide ${index + 1}: ${heading}`, data, warning };
}

export function continued({ title, fields: first }: Drafted, fields: Slide, phrases: Phrases): Drafted {
  const suffix = phrases.continued.replace("{}", "");
  const own = title.endsWith(suffix) ? title.slice(0, -suffix.length) : title;
  return {
    title: own + suffix,
    fields: { ...fields, section_label: first.section_label, speaker_notes: undefined },
    warning: {
      rule: "slide-split",
      message: `"${shorten(plainText(own), 50)}" does not fit one slide, and goes on over this one.`,
      fix: "Shorten it if it should be one slide.",
    },
  };
}

const halves = <Item>(items: Item[]): [Item[], Item[]] => [
  items.slice(0, Math.ceil(items.length / 2)),
  items.slice(Math.ceil(items.length / 2)),
];

/** Text in two, between its top-level entries if it has several, else between sentences, else between words. */
function halveText(text: string): [string, string] | undefined {
  const lines = text.split("\n");
  const entries = readTextLines(text);
  const starts = entries.filter((_, index) => index > 0 && entries[index - 1]?.form !== "heading");
  const opensSubList = (entry: (typeof entries)[number]): boolean =>
    entry.level > (entries[entries.indexOf(entry) - 1]?.level ?? 0);
  const offset = ({ line }: (typeof entries)[number]): number => lines.slice(0, line).join("\n").length;
  const cost = (entry: (typeof entries)[number]): number =>
    Math.abs(offset(entry) / text.length - 0.5) + entry.level * 0.25 + (opensSubList(entry) ? 10 : 0);
  const [cut] = starts.sort((a, b) => cost(a) - cost(b));
  if (cut) {
    // A sub-list that goes on does so under its parents again; alone, its first item would become the others' parent.
    const parents = Array.from({ length: opensSubList(cut) ? 0 : cut.level }, (_, level) =>
      entries.findLast((entry) => entry.line < cut.line && entry.level === level),
    ).flatMap((parent) => lines[parent?.line ?? -1] ?? []);
    return [
      lines.slice(0, cut.line).join("\n").trimEnd(),
      [...parents, ...lines.slice(cut.line)].join("\n").trimStart(),
    ];
  }
  const sentences = sentencesOf(text);
  const pieces = sentences.length > 1 ? sentences : text.split(/(?<=[ ，；])/).map((piece) => piece.trim());
  return pieces.length > 1 ? (halves(pieces).map(joinSentences) as [string, string]) : undefined;
}

const asList = (items: string[]): string => items.map((item) => `- ${item}`).join("\n");

/** Two slides that hold between them all that this one does; nothing if it cannot be parted. */
export function halve(fields: Slide, language: string): [Slide, Slide] | undefined {
  // What stands under the content goes with its end.
  const { bottom_banner, ...rest } = fields;
  const pair = (first: Slide, second: Slide): [Slide, Slide] => [first, { ...second, bottom_banner }];
  const asText = (text: string): [Slide, Slide] | undefined => {
    const { section_label, speaker_notes, note } = fields;
    const [first, second] = halveText(text) ?? [];
    return first && second
      ? pair({ type: "text", section_label, speaker_notes, note, text: first }, { type: "text", text: second })
      : undefined;
  };
  const own = rest as Slide;
  if (own.type !== "text" && "text" in own && own.text)
    return pair({ type: "text", text: own.text, speaker_notes: own.speaker_notes }, { ...own, text: undefined });
  switch (own.type) {
    case "text":
      return asText(own.text);
    case "bullets": {
      const [first, second] = halves(own.bullets);
      return second.length ? pair({ ...own, bullets: first }, { ...own, bullets: second }) : asText(own.bullets.join());
    }
    case "references": {
      const [first, second] = halves(own.references ?? []);
      return second.length ? pair({ ...own, references: first }, { type: "bullets", bullets: second }) : undefined;
    }
    case "two-columns-equal": {
      const [left = "", right] = [own.left_column, own.right_column].map(
        (side) =>
          side && [side.headline && `### ${side.headline}`, asList(side.bullets ?? [])].filter(Boolean).join("\n"),
      );
      return right
        ? pair({ type: "text", text: left, speaker_notes: own.speaker_notes }, { type: "text", text: right })
        : asText(left);
    }
    case "table": {
      const [first, second] = halves(own.rows);
      if (second.length) return pair({ ...own, rows: first, caption: undefined }, { ...own, rows: second });
      return asText(
        `${asList(own.columns.map((name, index) => `${name}: ${first[0]?.[index] ?? ""}`))}\n\n${own.caption ?? ""}`,
      );
    }
    case "chart": {
      const columns = [
        "",
        ...own.series.map(({ name }) => [name, own.unit && `(${own.unit})`].filter(Boolean).join(" ")),
      ];
      const rows = own.categories.map((name, index) => [
        name,
        ...own.series.map(({ values }) => (values[index] === null ? "" : formatNumber(values[index] ?? 0, language))),
      ]);
      return halve(
        {
          type: "table",
          columns,
          rows,
          caption: own.caption,
          section_label: own.section_label,
          speaker_notes: own.speaker_notes,
        },
        language,
      );
    }
    case "code": {
      const [first, second] = halves(own.code.split("\n")).map((lines) => lines.join("\n"));
      return first?.trim() && second?.trim() ? pair({ ...own, code: first }, { ...own, code: second }) : undefined;
    }
    case "diagram": {
      const diagram = readMermaid(own.diagram);
      return diagram instanceof MermaidError ? undefined : asText(asList(arrowsOf(diagram)));
    }
    case "quote":
      return asText(`${own.quote}\n\n${[own.author_name, own.author_title].filter(Boolean).join(", ")}`);
    case "four-quadrants":
    case "timeline-steps": {
      const name = own.type === "four-quadrants" ? "quadrant" : "step";
      const isItem = ([key]: [string, unknown]): boolean => key.startsWith(`${name}_`);
      const entries = Object.entries(own).filter(([, value]) => value);
      const [first, second] = halves(
        entries
          .filter(isItem)
          .map(([, item], index) => (name === "step" ? { number: String(index + 1), ...(item as object) } : item)),
      );
      const slideOf = (items: unknown[]): Slide =>
        Object.fromEntries([
          ...entries.filter((entry) => !isItem(entry)),
          ...items.map((item, index) => [`${name}_${index + 1}`, item]),
        ]) as Slide;
      return second.length ? pair(slideOf(first), slideOf(second)) : undefined;
    }
    default: {
      const more = [own.subline, "subtitle" in own && own.subtitle, "metadata" in own && own.metadata]
        .filter(Boolean)
        .join("\n\n");
      return more
        ? pair({ ...own, subline: undefined, subtitle: undefined, metadata: undefined } as Slide, {
            type: "text",
            text: more,
          })
        : undefined;
    }
  }
}
