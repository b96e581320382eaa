// The rules about designed units. What they report is found while the markup is read, laid out and proven.
import type { Layer, Severity } from "../../base/finding.ts";
import type { FlawRule } from "../../scene/design.ts";
import type { Rule } from "../rule.ts";
import { traced } from "./integrity.ts";

const slide = (html: string, yaml: string = ""): string =>
  `---\ntype: presentation-brief\nsource_path: story.md\n---\n## Slide 1\n${yaml && `\`\`\`yaml\n${yaml}\n\`\`\`\n`}\`\`\`html\n<h2>The ferry runs on time</h2>\n${html}\n\`\`\``;
const styled = (style: string): string => slide(`<p style="${style}">It sails daily</p>`);
const PLAIN = styled("font-size: 24px");
const bars = (width: number): string =>
  slide(
    `<div data-scale><hr data-value="40" style="width: 400px"><hr data-value="25" style="width: ${width}px"></div>`,
  );
const paired = (label: string): string => slide(`<dl><dt>${label}</dt><dd>62%</dd></dl>`);

const flaw = (
  id: FlawRule,
  layer: Layer,
  severity: Severity,
  reason: string,
  fails: string,
  passes: string = PLAIN,
): Rule => ({
  ...{ id, layer, severity, reason },
  drawsAnyway: id !== "markup-limit",
  example: { of: "file", fails, passes },
  check: ({ flaws }) => flaws.filter(({ rule }) => rule === id),
});

export const designRules: Rule[] = [
  flaw(
    "markup-unsafe",
    "schema",
    "error",
    "Nothing in a brief is run, fetched or posted: a script, an event handler, a frame, a form's action and a remote address are left out.",
    slide('<p onclick="go()">It sails</p>'),
  ),
  flaw(
    "markup-unreadable",
    "schema",
    "error",
    "CSS with broken syntax is left out, as is a unit that cannot be laid out.",
    styled("color: red; }"),
  ),
  flaw(
    "markup-limit",
    "schema",
    "error",
    "Markup past a limit of size or nesting is not drawn.",
    slide("<div>".repeat(70)),
  ),
  flaw(
    "markup-unsupported",
    "schema",
    "warning",
    "What `briefsmith schema design all` does not list is left out of every format, so that they all agree.",
    styled("backdrop-filter: blur(4px)"),
  ),
  flaw(
    "markup-reference",
    "schema",
    "error",
    "`data-field`, `data-block`, `href` and `url(#…)` name something that is there, or its place would stay empty.",
    slide('<p data-field="Subline"></p>'),
    slide('<p data-field="Subline"></p>', "Subline: It sails daily"),
  ),
  flaw(
    "field-unplaced",
    "schema",
    "warning",
    "A field or block that the markup neither places nor says would be lost.",
    slide("", "Subline: It sails daily"),
    slide("<p>It sails daily</p>", "Subline: It sails daily"),
  ),
  flaw(
    "font-missing",
    "visual",
    "warning",
    "A font that is neither ours nor installed is replaced by the nearest that is.",
    styled("font-family: Nonesuch Grotesk"),
    styled("font-family: Fraunces"),
  ),
  flaw(
    "text-hidden",
    "visual",
    "error",
    "All text reaches the reader: none is off the page, clipped, covered, on other text, or not to be told from its ground.",
    styled("margin-top: 700px"),
  ),
  flaw(
    "text-small",
    "visual",
    "warning",
    "No text is under the smallest size of its kind, and running text is mostly of the body size.",
    styled("font-size: 9px"),
  ),
  flaw(
    "text-faint",
    "visual",
    "warning",
    "Text has a contrast of 4.5:1 against what is really behind it, and large text 3:1.",
    styled("color: #999"),
  ),
  flaw(
    "out-of-proportion",
    "integrity",
    "error",
    "Inside a `data-scale`, the marks' lengths are in proportion to their `data-value`.",
    bars(120),
    bars(250),
  ),
  {
    layer: "integrity",
    ...traced(
      "figure-mislabelled",
      "error",
      "Where markup pairs a figure with a label, the story does not give that label another figure.",
      { of: "file", fails: paired("After noon"), passes: paired("Before noon") },
    ),
  },
];
