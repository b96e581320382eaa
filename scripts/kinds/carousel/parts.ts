// From a carousel's cards to what blocks draw.
import type { Card, CardForm, Photo } from "../../blocks/card/card.ts";
import type { Block } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import { CopyReader, highlighted, knownIcon, type Pictures } from "../../blocks/from-brief.ts";
import type { Brief, Unit } from "../../brief/brief.ts";
import { type Run, sliceRuns, textOf } from "../../text/runs.ts";
import type { Surface } from "../../theme/palette.ts";
import type { Theme } from "../../theme/theme.ts";
import type { CardFields, CarouselFields } from "./schema.ts";

const FORMS: Partial<Record<CardFields["type"], CardForm>> = {
  ...{ chart: "exhibit", table: "exhibit", code: "exhibit", diagram: "exhibit" },
  ...{ statement: "body", divider: "body" },
};
const STOP = /^[.,:;!?…。，：；！？]+/;
const EDGES: Record<string, [axis: number, share: number]> = {
  left: [0, 0],
  right: [0, 1],
  top: [1, 0],
  bottom: [1, 1],
};

/** "top left", or two shares from the left and from the top; undefined for anything else. */
export function focusOf(written: string): [number, number] | undefined {
  const focus: [number, number] = [0.5, 0.5];
  const words = written.toLowerCase().split(/[\s,-]+/);
  for (const [index, word] of words.entries()) {
    const share = /^\d+(?:\.\d+)?%?$/.test(word)
      ? Number.parseFloat(word) / (word.endsWith("%") || Number(word) > 1 ? 100 : 1)
      : Number.NaN;
    const [axis, value] = Object.hasOwn(EDGES, word)
      ? (EDGES[word] ?? [])
      : [index, /^cent(?:er|re)$/.test(word) ? focus[index] : share];
    if (axis === undefined || axis > 1 || !(Number(value) <= 1)) return undefined;
    focus[axis] = Number(value);
  }
  return focus;
}

/** A picture has no links, so an address is shown as it would be typed. */
export function contactsOf({ front, language }: Brief): { handle?: Copy; address?: Copy } {
  const [{ handle, url }, reader] = [front.data as CarouselFields, new CopyReader(front, language)];
  return {
    handle: reader.copy(handle, "handle"),
    address: reader.copy(url?.replace(/^https?:\/\/(?:www\.)?|\/$/g, ""), "url"),
  };
}

export function cardParts(brief: Brief, theme: Theme, pictures: Pictures): Card[] {
  const units = brief.units.filter((unit): unit is Unit<CardFields> => unit.name === "card");
  const contacts = Object.values(contactsOf(brief)).filter((copy) => !!copy);
  const surfaces: Surface[] = [];
  return units.map((unit, index): Card => {
    const fields = unit.data;
    const reader = new CopyReader(unit, brief.language);
    const surface = surfaceOf(fields, theme, surfaces);
    surfaces.push(surface);
    // On the accent, a word in the accent's colour would not show.
    const isBoxed = fields.highlight_style === "box" || surface === "accent";
    const marked = (copy: Copy | undefined): Copy | undefined => {
      const lit = highlighted(copy, fields.highlight ?? [], brief.language);
      return lit && isBoxed ? { ...lit, runs: boxed(lit.runs) } : lit;
    };
    const headline = marked(reader.copy(fields.headline, "headline"));
    const block = blockOf(fields, reader);
    const photos = photosOf(fields, pictures);
    const [file, call] = [
      photos[0]?.file,
      fields.type === "cta" ? reader.copy(fields.cta_text ?? fields.cta?.text, "cta_text") : undefined,
    ];
    return {
      ...{ unit, anchor: `card-${index + 1}`, surface, headline, photos },
      form: FORMS[fields.type] ?? (fields.type as CardForm),
      block: block.type === "quote" ? { ...block, quote: marked(block.quote) ?? block.quote } : block,
      lines: headline
        ? linesOf(headline, /^(?:hook|cover)$/.test(fields.type) ? (fields.headline ?? "") : "", reader)
        : [],
      label: reader.copy(fields.eyebrow, "eyebrow"),
      badge: reader.copy(fields.badge, "badge"),
      subline: reader.copy(fields.body, "body"),
      emoji: fields.type === "emoji" ? reader.copy(fields.emoji, "emoji") : undefined,
      chips: fields.type === "feature" ? reader.list(fields.chips, "chips") : [],
      points: (fields.type === "feature" ? (fields.points ?? []) : []).map(({ text, icon }, place) => ({
        text: reader.copy(text, "points", place, "text"),
        icon: knownIcon(icon),
      })),
      contacts: fields.type === "cta" ? contacts : [],
      picture: file && { file, alt: photos[0]?.alt ?? "" },
      note: reader.copy(fields.note, "note"),
      sources: reader.sources(fields.source),
      actions: call ? [{ text: call, href: "#", type: "commit" }] : [],
    };
  });
}

/** A stop or a comma goes into the box with its word, or it would hang beside it. */
const boxed = (runs: Run[]): Run[] =>
  runs
    .map((run, index) => {
      const stopAt = (place: number): string =>
        runs[place - 1]?.accent && !runs[place]?.accent ? (STOP.exec(runs[place]?.text ?? "")?.[0] ?? "") : "";
      return run.accent
        ? { ...run, text: run.text + stopAt(index + 1), accent: false, boxed: true }
        : { ...run, text: run.text.slice(stopAt(index).length) };
    })
    .filter(({ text }) => text);

/** A surface that the user has chosen is that of every card but the last. */
function surfaceOf({ type }: CardFields, theme: Theme, before: Surface[]): Surface {
  if (type === "cta") return "accent";
  if (theme.hasOwnSurface) return "light";
  if (type === "hook") return theme.cover === "flood" ? "accent" : "dark";
  if (/^(?:quote|number|cover|statement|divider)$/.test(type)) return before.at(-1) === "dark" ? "light" : "dark";
  // Words alone need a change of ground sooner than a list or a chart does.
  return /^(?:body|emoji)$/.test(type) && before.at(-1) === "light" ? "dark" : "light";
}

function linesOf(headline: Copy, written: string, reader: CopyReader): Copy[] {
  const lines = written.split(/\s*\n\s*/).map((line) => reader.copy(line).text);
  // Markup that spans a line break cannot be told apart line by line.
  if (lines.length < 2 || lines.some((line) => !headline.text.includes(line))) return [headline];
  let end = 0;
  return lines.map((line) => {
    const start = headline.text.indexOf(line, end);
    end = start + line.length;
    const runs = sliceRuns(headline.runs, start, end);
    return { ...headline, runs, text: textOf(runs) };
  });
}

function photosOf(fields: CardFields, pictures: Pictures): Photo[] {
  const listed = fields.type === "cover" ? (fields.photos ?? []) : [];
  const isWanted =
    fields.image || fields.image_prompt || (!listed.length && /^(?:cover|image|feature)$/.test(fields.type));
  return [...(isWanted ? [fields] : []), ...listed].map(({ image, image_alt: alt, image_prompt: prompt, focus }) => ({
    ...{ file: pictures.get(image ?? ""), named: image, alt, prompt },
    focus: focus ? focusOf(focus) : undefined,
  }));
}

function blockOf(fields: CardFields, reader: CopyReader): Block {
  const prose = { paragraphs: reader.paragraphs(fields.body, "body"), bullets: [] };
  switch (fields.type) {
    case "hook":
    case "cover":
      return { type: "hero" };
    case "cta":
      return { type: "cta" };
    case "body":
    case "emoji":
    case "statement":
    case "divider":
      return fields.body ? { type: "text", prose } : { type: "statement" };
    case "feature":
      return { type: "feature", prose, pictureSide: "left" };
    case "list":
    case "checklist":
      return { type: "bullets", bullets: reader.list(fields.items, "items") };
    case "points":
      return {
        type: "comparison",
        sides: [{ bullets: reader.list(fields.pros, "pros") }, { bullets: reader.list(fields.cons, "cons") }],
      };
    case "comparison": {
      const side = (name: "left" | "right") => ({
        label: reader.copy(fields[`${name}_label`], `${name}_label`),
        bullets: reader.list(fields[`${name}_bullets`], `${name}_bullets`),
      });
      return { type: "comparison", sides: [side("left"), side("right")] };
    }
    case "stats":
      return { type: "stats", stats: reader.stats(fields.stats) };
    case "number":
      return {
        type: "stat",
        prose,
        stat: {
          number: reader.copy(fields.stat_number, "stat_number"),
          label: reader.copy(fields.stat_label, "stat_label"),
        },
      };
    case "process":
      return { type: "steps", steps: reader.steps(fields.steps) };
    case "image":
      return { type: "image", caption: reader.copy(fields.caption, "caption") };
    default:
      // A card's body stands under its headline, not beside its chart.
      return reader.shared({ ...fields, body: undefined } as typeof fields);
  }
}
