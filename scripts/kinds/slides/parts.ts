import { isPresent, uniqueBy } from "../../base/lists.ts";
import { type Block, ownWords, type Part } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import { CopyReader, highlighted, knownIcon, type Pictures } from "../../blocks/from-brief.ts";
import type { Brief, Unit } from "../../brief/brief.ts";
import { readTextLines } from "../../brief/text-lines.ts";
import type { Page } from "../../scene/scene.ts";
import { shortUrl } from "../../text/links.ts";
import { type Phrases, phrasesIn } from "../../text/phrases.ts";
import { citationsIn, parseRuns, type Run } from "../../text/runs.ts";
import { bareWords } from "../../text/words.ts";
import { COVER_SURFACE, type Theme } from "../../theme/theme.ts";
import type { Slide } from "./schema.ts";

/** In capitals only: "Internal costs fell" is an ordinary banner. */
const INTERNAL = /^[\s[(*]*INTERN(?:AL)?(?![\p{L}\d])/u;

export const isInternal = ({ bottom_banner: banner }: Slide): boolean => INTERNAL.test(banner?.text ?? "");

/** The slides of a presentation brief as parts. */
export function slideParts(brief: Brief, theme: Theme, pictures: Pictures): Part[] {
  const units = brief.units.filter((unit): unit is Unit<Slide> => unit.name === "slide");
  const phrases = phrasesIn(brief.language);
  const parts = units.map((unit, index): Part => {
    const fields = unit.data;
    const reader = new CopyReader(unit, brief.language, brief.format.spell);
    const frame = fields.type === "title-slide" || fields.type === "closing-slide" ? fields : undefined;
    const headline =
      reader.copy(frame?.title, "title") ??
      reader.copy(fields.slide_title, "slide_title") ??
      reader.copy(fields.headline, "headline");
    const file = fields.image ? pictures.get(fields.image) : undefined;
    const block = fields.type === "references" ? referencesOf(fields, reader, units) : blockOf(fields, reader, phrases);
    return {
      unit,
      anchor: `slide-${index + 1}`,
      surface: surfaceOf(block, theme),
      label: reader.copy(fields.section_label, "section_label"),
      headline: highlighted(headline, fields.highlight ?? [], brief.language, surfaceOf(block, theme)),
      subline: reader.copy(frame?.subtitle, "subtitle") ?? reader.copy(fields.subline, "subline"),
      block,
      picture: file && { file, alt: fields.image_alt ?? "" },
      imagePrompt: fields.image_prompt,
      wantsPicture: !!(fields.image ?? fields.image_prompt) && (block.type === "bullets" || block.type === "lines"),
      aside: "text" in fields && fields.type !== "text" ? reader.lines(fields.text, "text") : undefined,
      banner: reader.copy(fields.bottom_banner?.text, "bottom_banner"),
      byline: reader.copy(frame?.metadata?.replace(/\s+\|\s+|\s*\n\s*/g, " · "), "metadata"),
      note: reader.copy(fields.note, "note"),
      sources: reader.sources(fields.source),
      actions: [],
      notes: notesOf(fields, phrases),
      isInternal: isInternal(fields),
    };
  });
  // Of two slides of figures in a row, the second is dark.
  for (const [index, part] of parts.entries()) {
    const before = parts[index - 1];
    if (part.block.type === "stats" && before?.block.type === "stats" && before.surface === "light")
      part.surface = "dark";
  }
  return parts;
}

function surfaceOf({ type }: Block, theme: Theme): Part["surface"] {
  if (type === "hero") return COVER_SURFACE[theme.cover];
  if (type === "cta") return theme.cover === "flood" ? "accent" : "dark";
  if (type === "divider") return theme.cover === "flood" ? "dark" : "accent";
  return type === "quote" ? "dark" : type === "statement" ? "light-alt" : "light";
}

/** The two parts of the notes, each under its heading, and then the slide's call as the presenter's prompt. */
function notesOf({ speaker_notes: written = "", cta }: Slide, phrases: Phrases): Page["notes"] {
  // A cue such as [Opening]: or Slide 4: starts a paragraph, even with no blank line above it.
  const spaced = written
    .replace(/^\s*>>\s*/gm, "# ")
    .replace(/^\s*(\[[^\]\n]+\]:)/gm, "\n**$1**")
    .replace(/^\s*(?=\p{Lu}\p{L}{1,14}(?: \d+)?: )/gmu, "\n");
  const prompt = cta ? `\n\n# ${phrases.prompt}\n${cta.text}${cta.url ? ` (${cta.url})` : ""}` : "";
  return readTextLines(spaced + prompt).map(({ form, text, number }) => ({
    form: number === undefined ? form : "paragraph",
    runs: parseRuns(`${number === undefined ? "" : `${number}. `}${text.replaceAll("\n", " ")}`),
  }));
}

/** Every citation of the slides that an audience sees, by its number; their linked sources; the slide's own references. */
function referencesOf(fields: Extract<Slide, { type: "references" }>, reader: CopyReader, units: Unit<Slide>[]): Block {
  const own = reader.list(fields.references, "references");
  const texts = units
    .filter(({ data }) => data.type !== "references" && !isInternal(data))
    .flatMap(({ values }) => values.filter(({ kind }) => kind === "text"));
  const runs = texts.flatMap(({ written }) => parseRuns(written));
  const isListed = (run: Run): boolean => own.some((copy) => copy.runs.some(({ href }) => href === run.href));
  const cited = citationsIn(runs);
  const sources = texts
    .flatMap(({ key, written }) => (key === "source" ? parseRuns(written) : []))
    .filter(({ href }) => href && !cited.some((mark) => mark.href === href));
  const found = [...cited, ...uniqueBy(sources, ({ href }) => href)]
    .filter((link) => !isListed(link))
    .map((link): Copy => {
      const address = { text: shortUrl(link.href ?? ""), href: link.href };
      const name = runs.find((run) => run.href === link.href && !run.cite && !run.text.includes(address.text))?.text;
      return {
        text: address.text,
        runs: [...(link.cite ? [link] : []), ...(name ? [{ text: `${name}: ` }] : []), address],
      };
    });
  return { type: "references", references: [...found, ...own] };
}

/** The fields name_1, name_2 … that are there, each with its key. */
function numbered<Fields extends object, Name extends string>(
  fields: Fields,
  name: Name,
): [string, NonNullable<Fields[keyof Fields & `${Name}_${number}`]>][] {
  return Object.entries(fields)
    .filter(([key]) => key.startsWith(`${name}_`))
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function blockOf(fields: Exclude<Slide, { type: "references" }>, reader: CopyReader, phrases: Phrases): Block {
  switch (fields.type) {
    case "title-slide":
      return { type: "hero" };
    case "closing-slide":
      return { type: "cta" };
    case "statement":
    case "divider":
      return { type: fields.type };
    case "stat-card-with-context": {
      const { hero_stat_box: hero, context_box: context } = fields;
      return {
        type: "stat",
        stat: {
          number: reader.copy(hero.number, "hero_stat_box", "number"),
          label: reader.copy(hero.label, "hero_stat_box", "label"),
          context: reader.copy(hero.sublabel, "hero_stat_box", "sublabel"),
          icon: knownIcon(hero.icon),
        },
        title: reader.copy(context?.headline, "context_box", "headline"),
        prose: { paragraphs: [], bullets: reader.list(context?.bullets, "context_box", "bullets") },
        impact: reader.copy(fields.impact_box?.text, "impact_box"),
      };
    }
    case "four-quadrants": {
      const cards = numbered(fields, "quadrant").map(([key, { label, sublabel, icon, number, bullets }]) => ({
        title: reader.copy(label, key, "label"),
        body: reader.copy(sublabel, key, "sublabel"),
        number: reader.copy(number, key, "number"),
        bullets: reader.list(bullets, key, "bullets"),
        icon: knownIcon(icon),
      }));
      const stats = cards.flatMap(({ number, title, body, icon, bullets }) =>
        number && !bullets.length ? [{ number, label: title, context: body, icon }] : [],
      );
      const named = cards.findIndex((card) =>
        fields.highlight?.some((words) =>
          [card.title, card.number].some((copy) => copy && bareWords(copy.text) === bareWords(words)),
        ),
      );
      const stressed = named < 0 ? undefined : named;
      return stats.length === cards.length ? { type: "stats", stats, stressed } : { type: "cards", cards, stressed };
    }
    case "two-columns-equal":
      return {
        type: "columns",
        sides: (["left_column", "right_column"] as const)
          .map(
            (key) =>
              fields[key] && {
                title: reader.copy(fields[key].headline, key, "headline"),
                bullets: reader.list(fields[key].bullets, key, "bullets"),
              },
          )
          .filter(isPresent),
      };
    case "is-does-means":
      return {
        type: "layers",
        layers: (["is", "does", "means"] as const).map((name) => {
          const key = `${name}_box` as const;
          return {
            label: reader.copy(fields[key].label, key, "label") ?? ownWords(phrases[name].toUpperCase()),
            text: reader.copy(fields[key].text, key, "text"),
          };
        }),
      };
    case "three-options":
      return {
        type: "options",
        options: numbered(fields, "option").map(([key, { name, price, badge, features }]) => ({
          name: reader.copy(name, key, "name"),
          price: reader.copy(price, key, "price"),
          badge: reader.copy(badge, key, "badge"),
          features: reader.list(features, key, "features"),
        })),
      };
    case "timeline-steps":
      return {
        type: "steps",
        steps: numbered(fields, "step").map(([key, { number, label, description, duration }]) => ({
          number: reader.copy(number, key, "number"),
          title: reader.copy(label, key, "label"),
          body: reader.copy(description, key, "description"),
          duration: reader.copy(duration, key, "duration"),
        })),
      };
    case "process-flow":
    case "layered-architecture":
    case "gantt-chart":
    case "diagram":
      return reader.diagram(fields);
    case "text":
      return { type: "lines", lines: reader.lines(fields.text, "text") };
    default:
      return reader.shared(fields);
  }
}
