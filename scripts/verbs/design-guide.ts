// `schema design`: how a designed unit is written, and all that it may use, from the tables that the parser reads.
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

- Before the first unit: a \`css\` fence for all units, an \`svg\` fence of symbols, and an \`html\` fence that is added to every page.
- The fence's one <section> is the page; other markup is wrapped in one. It is given the page's size: a slide 1280 × 720, a poster 1000 × 1415, a card 1080 × 1350. A web section flows, and is measured at 360, 720, 1080 and 1280 px.
- The first h1 or h2 is the title.
- data-field="Subline" puts in a field of the unit or the front matter; "page" and "pages" count.
- data-block="name" draws a block that the yaml fence describes under Blocks, with any type that is not a whole page. Give its element a height.
  Blocks: {losses: {Layout: chart, Chart-Type: bar, Unit: "%", Categories: [North, South], Series: [{Values: [41, 6]}]}, lost: {Layout: count, Symbol: tree, Number: 96, Of: 120}}
- Marks that you draw carry data-value="41", inside an element with data-scale. Their lengths must be in proportion, from zero.
- <img src="art.svg"> is read as inline SVG. Nothing is run or fetched.
- All that is drawn is traced. Declare a sum under \`derived\` in the yaml fence, and the user's own facts and links under \`given\` in the front matter.
- Least sizes of running text and of any text: slide 20 and 13 px, web 17 and 13, poster 14.25 and 8.3, card 36 and 24. Contrast 4.5:1, or 3:1 when large.`;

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
    "## Variables and fonts",
    `The theme's, to read or to set on :root:\n\n${Object.entries(THEME_VARIABLES)
      .map(([name, use]) => `- \`${name}\`: ${use}`)
      .join("\n")}`,
    `Fonts: ${DESIGN_FONTS.map(({ name }) => name).join(", ")}, and any that is installed.`,
  ].join("\n\n");
}

export const designGuide = (): string => `${FORMAT}\n\n${acceptedTable()}`;
