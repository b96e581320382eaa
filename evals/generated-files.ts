import { SUPPORTED_PROTOCOL_VERSIONS } from "@modelcontextprotocol/sdk/types.js";
import { groupBy } from "../scripts/base/lists.ts";
import { RULES } from "../scripts/check/run-rules.ts";
import { KINDS } from "../scripts/kinds/kinds.ts";
import { greeting, lists } from "../scripts/mcp/catalogue.ts";
import { acceptedTable } from "../scripts/verbs/design-guide.ts";
import { jsonSchema } from "../scripts/verbs/schema.ts";
import { penSchema } from "../scripts/writers/pen/schema.ts";
import { agentResultSchema } from "./agent-result.ts";

const INTRODUCTION = `# Rules

<!-- Made from the rules themselves by \`npm run generate\`. -->

An error is something false, lost or undrawable. What an ordinary edit leaves behind, and whatever a rule can only guess
at, is a warning. \`check\` fails on any error, and with \`--strict\` on warnings too. \`render\` stops for errors of the
schema and visual layers, and with \`--strict\` for any error. What is found in a designed unit stops it only with
\`--strict\`, but for \`markup-limit\`. The language rules know English and German.
`;

const ACCEPTED = `# Accepted markup

<!-- Made from the parser's own tables by \`npm run generate\`. -->

All the HTML, SVG and CSS that [a designed unit](designed-units.md) may use. \`briefsmith schema design all\` prints the same.
`;

const OTHER_FILES = `## About other files

| Rule | Severity | Why |
| --- | --- | --- |
| \`file\` | error | A file is missing, empty, binary or unwritable. The exit code is 2. |
| \`brief-edited\` | error | \`draft\` and \`make\` replace an edited brief only with \`--force\`. |
| \`slide-split\` | warning | \`draft\` let a slide of a ready-made deck go on over another, because it did not fit. |
| \`draft-omitted\` | warning | \`draft\` moved Mermaid that cannot be drawn from a slide to its notes, drafted a diagram without it, or left out a value model's link to no solution or a table's unknown column. |
| \`story-changed\` | warning | A document has changed since the Markdown that a brief is traced against was read from it. |
| \`import-omitted\` | warning | Something in a Word, PDF, PowerPoint or HTML file could not be taken along, such as a picture in a format that cannot be drawn. |
| \`story-front-matter\` | warning | A story's front matter is broken, or is code. What can be read of it is used. |
| \`source-image\`, \`source-link\`, \`source-mermaid\` | warning | A report shows a picture that is missing, remote or corrupt as its alt text, a link that leads nowhere as its text, and Mermaid that cannot be drawn as code. |
| \`source-markup\` | warning | A report leaves out a script, an embedded frame or a template tag that stands alone. |
| \`source-glyph\` | warning | No font has a character of a report's source. |
| \`content-lost\` | error | A report was read back after rendering, and something of its source is not in it. |
| \`theme-value\` | warning | A theme names a colour or a design choice that is none; it is derived instead. |
| \`font-substitute\` | warning | A theme's font was not found, and another stands in. |
`;

function rulesPage(): string {
  const layers = [...groupBy(RULES, (rule) => rule.layer)].map(([layer, rules]) => {
    const rows = rules.map(
      ({ id, kind, severity, reason }) => `| \`${id}\`${kind ? ` (${kind})` : ""} | ${severity} | ${reason} |\n`,
    );
    return `## ${layer}\n\n| Rule | Severity | Why |\n| --- | --- | --- |\n${rows.join("")}`;
  });
  return [INTRODUCTION, ...layers, OTHER_FILES].join("\n");
}

/** Each generated file by its path. A test fails when one has drifted. */
export const generatedFiles = (): [path: string, text: string][] => [
  ["docs/rules.md", rulesPage()],
  ["docs/accepted-markup.md", `${ACCEPTED}\n${acceptedTable().replace(/<(?=\w+>)|\*/g, "\\$&")}\n`],
  [
    "schemas/mcp-server.json",
    `${JSON.stringify({ protocolVersions: SUPPORTED_PROTOCOL_VERSIONS, ...greeting(), lists: lists() }, null, 1)}\n`,
  ],
  ["schemas/agent-result.schema.json", `${JSON.stringify(agentResultSchema(), null, 2)}\n`],
  ["schemas/pen.schema.json", `${JSON.stringify(penSchema(), null, 2)}\n`],
  ...KINDS.map((kind): [string, string] => [
    `schemas/${kind.format.type}.schema.json`,
    `${JSON.stringify(jsonSchema(kind), null, 2)}\n`,
  ]),
];
