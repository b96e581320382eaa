// `schema design`: how a designed unit is written, and all that it may use, from the tables that the parser reads.
import { InputError } from "../base/finding.ts";
import { groupBy } from "../base/lists.ts";
import { COMMON_ATTRIBUTES, HTML_ELEMENTS, SVG_ELEMENTS } from "../design/accepted/elements.ts";
import {
  FUNCTIONS,
  MEDIA_FEATURES,
  PROPERTIES,
  PSEUDO_CLASSES,
  PSEUDO_ELEMENTS,
  THEME_VARIABLES,
  WITHOUT_EFFECT,
} from "../design/accepted/properties.ts";
import { COLOUR_FUNCTIONS } from "../design/css/colours.ts";
import { LENGTH_UNITS, MATH_FUNCTIONS } from "../design/css/numbers.ts";
import { SHORTHANDS } from "../design/css/shorthands.ts";
import { DESIGN_FONTS } from "../design/fonts.ts";

const FORMAT = `# Designed units

A slide, section, poster or card with an \`html\` fence is drawn from it, as Chromium would draw it. Its \`yaml\` fence is optional.

- Before the first unit: a \`css\` fence for all units, an \`svg\` fence of symbols and gradients, and an \`html\` fence that is added to every page (on a web page, to the last section).
- The fence's one <section> is the page, and is given its size: a slide 1280 × 720, a poster 1000 × 1415, a card 1080 × 1350. A web section flows, and is measured at 360, 720, 1080 and 1280 px. The first h1 or h2 is the title.
- Ordinary HTML, CSS and SVG work: flex, grid, tables, ::before, gradients, shadows, transforms, clips, masks, patterns, markers, @media (max-width). These do not: script, animation, forms, buttons, columns, backdrop-filter, 3D, textPath, foreignObject, anything remote. \`schema design all\` lists every property; \`check\` names any other.
- <img src="photo.jpg" alt="…"> shows a local picture, by its path from the brief. An .svg file is read as inline SVG.
- <svg width="48" height="48"><use href="#lucide-truck"/></svg> draws any Lucide icon in currentColor.
- data-field="Subline" puts in a field of the unit or the front matter: "title", "Bullets" (on a ul), "Bullets.2", "Quadrant-1.Label", "Image" (on an img), on a poster "section_1.headline". "page" and "pages" count.
- data-block="name" draws a block from the unit's Blocks into that element, which needs a height. With no name it is the unit's own block. It takes --accent from where it stands.
  Blocks:
    losses: {type: chart, chart_type: bar, unit: "%", categories: [North, South], series: [{name: Lost, values: [41, 6]}], highlight: [North]}
    lost: {type: count, symbol: tree, number: 96, of: 120}
  chart_type is bar, column, stacked, line, area, doughnut, scatter, radar or heatmap. count repeats a symbol or an icon in --accent, the rest pale; its number may be a share, "23%". Any other type of the kind works too, such as {type: diagram, diagram: <Mermaid>}.
- Marks that you draw carry data-value="41", inside an element with data-scale. Their lengths or areas must be in proportion, from zero.
- All that is drawn is traced; <blockquote> and four or more words in quotation marks must be the story's exact words. Page and step numbers, axis ticks and a picture's key ("One dot is 100 people") are free. A figure that you worked out goes in a unit's yaml fence, once for the whole brief: derived: [{value: 69%, from: (61 - 19) / 61}, {value: 2 cities, from: "count(Bonn, Ulm)"}]. The user's own facts and links go in the front matter: given: [30-minute call].
- Least sizes of running text and of any text: slide 20 and 13 px, web 17 and 13, poster 14.25 and 8.3, card 36 and 24. In SVG the size counts as it is drawn. Contrast is 4.5:1, or 3:1 from 24 px.`;

const elements = (table: ReadonlyMap<string, string[]>): string =>
  [...groupBy(table, ([, attributes]) => attributes.join(" "))]
    .map(([attributes, tags]) => `${tags.map(([tag]) => tag).join(", ")}${attributes && ` (${attributes})`}`)
    .join("; ");

/** Four sides or corners are named once. */
const names = (all: string[]): string => {
  const starred = all.map((name) =>
    name.replace(/(?<=-)(?:(?:top|bottom)-(?:left|right)|top|right|bottom|left)(?=-|$)/, "*"),
  );
  return [...new Set(starred)].join(", ");
};

/** As Markdown. */
export function acceptedTable(): string {
  const groups = [...groupBy(PROPERTIES, ([, { group }]) => group)].map(([group, properties]) => {
    const rows = [...groupBy(properties, ([, { accepts }]) => accepts.join(" "))].map(
      ([values, alike]) => `| ${names(alike.map(([name]) => name))} | ${values} |`,
    );
    return `| ${group} | Values |\n| --- | --- |\n${rows.join("\n")}`;
  });
  const calls = Object.entries({ ...FUNCTIONS, "<colour>": COLOUR_FUNCTIONS }).map(
    ([kind, all]) => `${kind}: ${all.join(", ")}`,
  );
  return [
    "## Elements",
    `HTML: ${elements(HTML_ELEMENTS)}.`,
    `SVG: ${elements(SVG_ELEMENTS)}.`,
    `On any: ${COMMON_ATTRIBUTES.join(", ")}, aria-*, data-*. In SVG, the properties of paint and text are attributes too.`,
    "## Properties",
    ...groups,
    `Shorthands: ${names([...SHORTHANDS.keys()].filter((name) => !/-(?:inline|block)/.test(name)))}, and their -inline and -block forms.`,
    `Functions: ${calls.join("; ")}; anywhere: var, ${MATH_FUNCTIONS.join(", ")}. Units: ${LENGTH_UNITS.join(", ")}, %, fr, deg, turn.`,
    `Selectors: all combinators and attributes, nesting, ::${PSEUDO_ELEMENTS.join(", ::")}, :${PSEUDO_CLASSES.join(", :")}. @media: ${MEDIA_FEATURES.join(", ")}.`,
    `Left out without a word, as they change no still picture: rules for :hover, :focus and print; ${WITHOUT_EFFECT.filter((name) => !/^-|^(?:transition|scroll|page)-/.test(name)).join(", ")}.`,
    variablesAndFonts(),
  ].join("\n\n");
}

const variablesAndFonts = (): string =>
  [
    "## Variables and fonts",
    `The theme's, to read or to set on :root:\n\n${Object.entries(THEME_VARIABLES)
      .map(([name, use]) => `- \`${name}\`: ${use}`)
      .join("\n")}`,
    `Fonts: ${DESIGN_FONTS.map(({ name }) => name).join(", ")}, and any that is installed.`,
  ].join("\n\n");

/** With "all", every element and property too. */
export function designGuide(part?: string): string {
  if (part && part !== "all")
    throw new InputError(`The guide to designed units has no part "${part}".`, "Use all, or none.");
  return `${FORMAT}\n\n${part ? acceptedTable() : variablesAndFonts()}`;
}
