import type { Action, Block, Part, Prose } from "../../blocks/content.ts";
import { ownWords } from "../../blocks/content.ts";
import { CopyReader, highlighted, knownIcon, type Pictures } from "../../blocks/from-brief.ts";
import type { Brief, Unit } from "../../brief/brief.ts";
import { linkTarget } from "../../text/links.ts";
import { phrasesIn } from "../../text/phrases.ts";
import type { Surface } from "../../theme/palette.ts";
import { COVER_SURFACE, type Theme } from "../../theme/theme.ts";
import type { Section } from "./schema.ts";

const OWN_SURFACE: Partial<Record<Section["type"], Surface>> = {
  hero: "dark",
  "stat-row": "dark",
  testimonial: "dark",
  quote: "dark",
  divider: "dark",
  cta: "accent",
};

/** The sections of a web brief as parts. */
export function webParts(brief: Brief, theme: Theme, pictures: Pictures): Part[] {
  const units = brief.units.filter((unit): unit is Unit<Section> => unit.name === "section");
  const anchors = units.map((_, index) => `section-${index + 1}`);
  const closing = units.findLastIndex((unit) => unit.data.type === "cta");
  const closingFields = units[closing]?.data as Extract<Section, { type: "cta" }> | undefined;
  const surfaces = surfacesOf(
    units.map((unit) => unit.data),
    theme,
  );
  let features = 0;

  return units.map((unit, index) => {
    const fields = unit.data;
    const reader = new CopyReader(unit, brief.language);
    const target = (url: string | undefined): string | undefined => linkTarget(url, anchors);
    // A call with no address of its own leads to the closing call, or to its address if it says the same.
    const fallback = (words: string): string | undefined =>
      (words === closingFields?.cta_text ? target(closingFields.cta_url) : undefined) ??
      (index < closing ? `#${anchors[closing]}` : undefined);
    const actions: Action[] = [];
    if ("cta_text" in fields && fields.cta_text) {
      actions.push({
        text: reader.copy(fields.cta_text, "cta_text"),
        href: target(fields.cta_url) ?? fallback(fields.cta_text),
        type: "commit",
      });
    } else if ("cta_url" in fields && target(fields.cta_url)) {
      actions.push({
        text: ownWords(phrasesIn(brief.language).learnMore),
        href: target(fields.cta_url),
        type: "commit",
      });
    }
    if (fields.cta && fields.cta.text !== actions[0]?.text.text) {
      const { text, url, type = "explore" } = fields.cta;
      actions.push({
        text: reader.copy(text, "cta", "text"),
        href: target(url) ?? fallback(text),
        type: actions.length && type === "commit" ? "evaluate" : type,
      });
    }
    const file = fields.image ? pictures.get(fields.image) : undefined;
    const block = blockOf(fields, reader, features);
    if (block.type === "feature") features++;
    return {
      unit,
      anchor: anchors[index] ?? "",
      surface: surfaces[index] ?? "light",
      label: reader.copy(fields.section_label, "section_label"),
      headline: highlighted(
        reader.copy(fields.headline, "headline"),
        fields.highlight ?? [],
        brief.language,
        surfaces[index],
      ),
      subline: reader.copy(fields.subline, "subline"),
      block,
      picture: file && { file, alt: fields.image_alt ?? "" },
      imagePrompt: fields.image_prompt,
      note: reader.copy(fields.note, "note"),
      sources: reader.sources(fields.source),
      actions,
    };
  });
}

function surfacesOf(sections: Section[], theme: Theme): Surface[] {
  const surfaces: Surface[] = [];
  let lastLight: Surface = "light-alt";
  for (const { type, section_theme: stated } of sections) {
    const usual = OWN_SURFACE[type];
    const before = surfaces.at(-1);
    const alternate: Surface = (before?.startsWith("light") ? before : lastLight) === "light" ? "light-alt" : "light";
    // The dark column of a panel cover would run into a dark section.
    const followsPanel = theme.cover === "panel" && sections[surfaces.length - 1]?.type === "hero";
    // A dark hero is the format's default, and each theme has its own idea of that cover.
    const surface: Surface =
      type === "hero" && (stated ?? "dark") === "dark"
        ? COVER_SURFACE[theme.cover]
        : (stated ?? (usual && usual !== before && !(usual === "dark" && followsPanel) ? usual : alternate));
    if (surface.startsWith("light")) lastLight = surface;
    surfaces.push(surface);
  }
  return surfaces;
}

function blockOf(fields: Section, reader: CopyReader, featuresBefore: number): Block {
  const prose = (words: { body?: string; bullets?: string[] }): Prose => {
    const { paragraphs, bullets } = reader.prose(words.body, "body");
    return { paragraphs, bullets: [...bullets, ...reader.list(words.bullets, "bullets")] };
  };
  const feature = (words: Prose, position?: "odd" | "even"): Block => ({
    type: "feature",
    prose: words,
    pictureSide: (position ? position === "odd" : featuresBefore % 2 === 0) ? "left" : "right",
  });
  const told = (words: Prose): Block =>
    fields.image || fields.image_prompt ? feature(words) : { type: "text", prose: words };

  switch (fields.type) {
    case "hero":
    case "cta":
    case "statement":
      return { type: fields.type };
    case "divider":
      return { type: "statement" };
    case "problem-statement": {
      const [stat, words] = [reader.stat(fields), prose(fields)];
      return stat
        ? { type: "stat", stat, prose: words }
        : told({ ...words, paragraphs: [...words.paragraphs, ...reader.statWords(fields)] });
    }
    case "text-block":
      return told(prose(fields));
    case "feature-alternating":
      return feature(prose(fields), fields.position);
    case "stat-row":
      return {
        type: "stats",
        stats: reader.stats(fields.stats),
      };
    case "feature-grid":
      return {
        type: "cards",
        cards: fields.cards.map((card, index) => ({
          title: reader.copy(card.card_headline, "cards", index, "card_headline"),
          body: reader.copy(card.card_body, "cards", index, "card_body"),
          icon: knownIcon(card.icon),
        })),
      };
    case "timeline":
      return {
        type: "steps",
        steps: reader.steps(fields.steps),
      };
    case "comparison": {
      const side = (name: "left" | "right") => ({
        label: reader.copy(fields[`${name}_label`], `${name}_label`),
        title: reader.copy(fields[`${name}_headline`], `${name}_headline`),
        bullets: reader.list(fields[`${name}_bullets`], `${name}_bullets`),
      });
      return { type: "comparison", sides: [side("left"), side("right")] };
    }
    case "testimonial":
      return reader.quote(fields);
    default:
      return reader.shared(fields);
  }
}
