import fc from "fast-check";
import { stringify } from "yaml";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { CHART_TYPES } from "../../scripts/brief/shared-schema.ts";
import { walk } from "../../scripts/scene/build.ts";
import { examine } from "../../scripts/verbs/examine.ts";
import { deckOf } from "./workspace.ts";

export const EXAMPLE = packageFile("libraries", "examples", "presentation-brief.md");
export const DIAGRAMS = packageFile("tests", "fixtures", "diagrams-brief.md");

export const examinedFile = (path, theme?, overrides = {}) => examine(readText(path), { theme, ...overrides });

/** The words of each text in a node. */
export const textsOf = (node) =>
  [...walk(node)].flatMap((one) => (one.type === "text" ? one.runs.map((run) => run.text).join("") : []));

/** Looks at each line of text by itself, which the product's own check does not. */
export function faultsOf(placed, least = 13, holders = [placed], lines = []) {
  const { node, runs, children } = placed;
  const faults = [];
  for (const run of node.type === "text" ? runs.filter(({ text }) => text.trim()) : []) {
    const { size } = node.style;
    const middle = placed.y + (node.style.padding?.top ?? 0) + run.y + run.height / 2;
    const hanging =
      node.style.lines === "keep"
        ? Math.max(0, run.x + run.width - placed.width)
        : /\s$/.test(run.text)
          ? size * 0.4
          : 0;
    const line = {
      node,
      left: placed.x + run.x,
      right: placed.x + run.x + run.width - hanging,
      top: middle - size * 0.4,
      bottom: middle + size * 0.4,
    };
    const boxes = node.style.place ? holders.slice(0, 1) : [...holders, placed];
    if (
      boxes.some(
        ({ x, y, width, height }) =>
          line.left < x - 2 || line.right > x + width + 2 || line.top < y - 2 || line.bottom > y + height + 2,
      )
    )
      faults.push(`outside its box: ${run.text}`);
    if (
      lines.some(
        (other) =>
          other.node !== node &&
          other.left < line.right - 1 &&
          line.left < other.right - 1 &&
          other.top < line.bottom &&
          line.top < other.bottom,
      )
    )
      faults.push(`overlap: ${run.text}`);
    if (size < node.floor || node.floor < least) faults.push(`${size} px: ${run.text}`);
    lines.push(line);
  }
  return [
    ...faults,
    ...children.flatMap((child) =>
      faultsOf(child, least, node.style.place ? [holders[0], placed] : [...holders, placed], lines),
    ),
  ];
}

export const squeezed = (text) => text.replace(/\s/g, "").toLowerCase();

const WORDS = {
  en: "the of a ferry harbour crossing timetable passengers reliable electrification we wind".split(" "),
  de: "die und Fähre Überfahrt Instandhaltungsrücklage Verkehrsinfrastruktur für Größe Wirtschaftlichkeitsberechnung mit Hafen".split(
    " ",
  ),
  zh: "渡轮 港口 的 时刻表 乘客 可靠， 电动化 我们 跨海航线 Karmada 和".split(" "),
};

/** `scale` makes all texts longer. */
export const arbitraryText = (language, scale) => (most) =>
  fc
    .array(fc.constantFrom(...WORDS[language]), { minLength: 1, maxLength: Math.ceil(most * scale), size: "max" })
    .map((words) => words.join(language === "zh" ? "" : " "));

/** For each layout, its fields with seeded lengths and counts. */
export function arbitraryLayouts(language, scale) {
  const text = arbitraryText(language, scale);
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const list = (item, most, least = 1) => fc.array(item, { minLength: least, maxLength: most, size: "max" });
  const numbered = (name, item, most) =>
    list(item, most).map((items) => Object.fromEntries(items.map((one, index) => [`${name}-${index + 1}`, one])));
  const record = (fields) => fc.record(fields, { noNullPrototype: true });
  const number = fc.constantFrom("7", "23%", "140", "1.250.000 €", "19 → 4", "8万+", "3 in 4");
  const icon = maybe(fc.constant("ship"));
  const side = record({ Headline: maybe(text(4)), Bullets: list(text(9), 7) });
  const frame = record({ Subtitle: maybe(text(25)), Metadata: maybe(text(6)) });
  const flowchart = (hasLanes) =>
    record({
      direction: fc.constantFrom("LR", "TB"),
      boxes: list(fc.tuple(text(2.5), fc.constantFrom("[]", "[]", "[]", "{}"), fc.nat(2)), 8, 2),
      extra: list(fc.tuple(fc.nat(7), fc.nat(7), maybe(text(1))), 3, 0),
    }).map(({ direction, boxes, extra }) => {
      const declared = boxes.map(([words, [open, close], lane], index) => {
        const box = `n${index}${open}"${words}"${close}`;
        return hasLanes ? `subgraph L${lane}\n${box}\nend` : box;
      });
      const chain = boxes.slice(1).map(([, , back], index) => `n${Math.max(0, index - (back % 2))} --> n${index + 1}`);
      const others = extra.map(
        ([from, to, label]) => `n${from % boxes.length} -.->${label ? `|${label}|` : ""} n${to % boxes.length}`,
      );
      return [`graph ${direction}`, ...declared, ...chain, ...others].join("\n");
    });
  const lines = list(fc.tuple(fc.constantFrom("- ", "  - ", "1. ", "\n", "### "), text(12)), 8).map((all) =>
    all
      .map((line) => line.join(""))
      .join("\n")
      .trim(),
  );
  const own = {
    "title-slide": frame,
    "closing-slide": frame,
    "stat-card-with-context": record({
      "Hero-Stat-Box": record({ Number: number, Label: text(8), Sublabel: maybe(text(14)), Icon: icon }),
      "Context-Box": maybe(side),
      "Impact-Box": maybe(record({ Text: text(14) })),
    }),
    "four-quadrants": fc.oneof(
      ...[{ Number: number }, { Bullets: list(text(6), 4) }, {}].map((more) =>
        numbered("Quadrant", record({ Label: text(5), Sublabel: maybe(text(14)), Icon: icon, ...more }), 6),
      ),
    ),
    "two-columns-equal": record({ "Left-Column": side, "Right-Column": maybe(side) }),
    "is-does-means": record(
      Object.fromEntries(
        ["IS", "DOES", "MEANS"].map((name) => [`${name}-Box`, record({ Label: maybe(text(2)), Text: text(30) })]),
      ),
    ),
    "three-options": numbered(
      "Option",
      record({ Name: text(3), Price: maybe(number), Badge: maybe(text(1)), Features: list(text(5), 6) }),
      3,
    ),
    "timeline-steps": fc.boolean().chain((isTimed) =>
      numbered(
        "Step",
        record({
          Label: text(3),
          Description: maybe(text(14)),
          Duration: isTimed ? fc.nat(9).map((from) => `Months ${from}–${from + 2}`) : maybe(text(2)),
        }),
        6,
      ),
    ),
    "process-flow": record({
      Diagram: flowchart(false),
      "Detail-Grid": maybe(record({ n0: list(text(3), 3), n1: list(text(3), 2) })),
    }),
    "layered-architecture": record({ Diagram: flowchart(true) }),
    "gantt-chart": list(
      fc.tuple(text(4), fc.constantFrom("", "done, ", "crit, active, ", "milestone, "), fc.nat(90), maybe(text(2))),
      14,
    ).map((tasks) => ({
      Diagram: [
        "gantt",
        ...tasks.map(
          ([name, tags, days, section], index) =>
            `${section ? `section ${section}\n` : ""}${name} :${tags}t${index}, ${index ? `after t${index - 1}` : "2027-01-04"}, ${days}d`,
        ),
      ].join("\n"),
    })),
    chart: list(text(3), 12, 2).chain((Categories) =>
      record({
        "Chart-Type": fc.constantFrom(...CHART_TYPES),
        Categories: fc.constant(Categories),
        Series: list(record({ Name: text(2), Values: list(fc.nat(900), Categories.length, Categories.length) }), 3),
        Caption: maybe(text(8)),
        Body: maybe(text(18)),
      }),
    ),
    table: list(text(2), 6).chain((Columns) =>
      record({
        Columns: fc.constant(Columns),
        Rows: list(list(fc.oneof(number, text(4)), Columns.length, Columns.length), 10),
      }),
    ),
    quote: record({ Quote: text(60), "Author-Name": maybe(text(2)), "Author-Title": maybe(text(6)) }),
    bullets: record({ Bullets: list(text(14), 14), "Image-Prompt": maybe(fc.constant("A ferry")) }),
    text: record({ Text: lines }),
    image: record({
      Image: fc.constant(packageFile("libraries", "examples", "orchard.svg")),
      Caption: maybe(text(20)),
      Text: maybe(lines),
    }),
    code: record({ Code: list(text(5), 24).map((all) => all.join("\n")), "Code-Language": maybe(fc.constant("js")) }),
    diagram: record({ Diagram: flowchart(false), Caption: maybe(text(8)) }),
    statement: record({ Subline: maybe(text(35)) }),
    divider: record({ Subline: maybe(text(12)) }),
    references: record({ References: list(text(12), 20) }),
  };
  const common = record({
    "Slide-Title": text(10),
    "Section-Label": maybe(text(2)),
    "Bottom-Banner": maybe(maybe(text(12))),
    Source: maybe(text(8)),
  });
  return Object.entries(own).map(([Layout, fields]) =>
    fc.tuple(common, fields).map(([a, b]) => ({ Layout, ...a, ...b })),
  );
}

/** A brief with one slide of each layout. */
export const arbitraryDeck = fc
  .tuple(fc.constantFrom("en", "de", "zh"), fc.constantFrom(0.4, 1, 1, 2.2), fc.constantFrom("16:9", "16:9", "4:3"))
  .chain(([language, scale, aspect]) =>
    fc.tuple(...arbitraryLayouts(language, scale)).map((slides) =>
      deckOf(
        slides.map((slide) => stringify(slide, { lineWidth: 0, aliasDuplicateObjects: false })),
        `language: ${language}\naspect_ratio: "${aspect}"`,
      ),
    ),
  );
