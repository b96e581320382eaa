import fc from "fast-check";
import { stringify } from "yaml";
import { packageFile } from "../../scripts/base/package-files.ts";
import { arbitraryText } from "./slides.ts";
import { seriesOf } from "./workspace.ts";

export const STORYBOARD = packageFile("libraries", "examples", "storyboard-brief.md");

/** A poster of these sections, each given as YAML. */
export const posterOf = (...sections) =>
  sections.map((yaml, index) => `section_${index + 1}:\n${yaml.trimEnd().replace(/^/gm, "  ")}`).join("\n");

function arbitrarySections(text) {
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const list = (item, most) => fc.array(item, { minLength: 1, maxLength: most, size: "max" });
  const record = (fields) => fc.record(fields, { noNullPrototype: true });
  const number = fc.constantFrom("7", "23%", "140", "1.250.000 €", "19 → 4", "8万+");
  const image = fc.constant(packageFile("libraries", "examples", "orchard.svg"));
  const call = { cta_text: text(5), cta_url: maybe(fc.constant("https://example.org/ferry")), image: maybe(image) };
  const own = {
    hero: call,
    cta: call,
    "problem-statement": {
      stat_number: number,
      stat_label: text(8),
      stat_context: maybe(text(9)),
      body: maybe(text(40)),
    },
    "stat-row": { stats: list(record({ number, label: text(8), context: maybe(text(10)) }), 5) },
    "feature-alternating": { body: text(60), image: maybe(image) },
    "feature-grid": { cards: list(record({ card_headline: text(4), card_body: maybe(text(16)) }), 6) },
    testimonial: { quote: text(60), author_name: text(2) },
    comparison: {
      left_label: text(2),
      left_bullets: list(text(9), 5),
      right_headline: text(4),
      right_bullets: list(text(9), 5),
    },
    timeline: { steps: list(record({ label: text(3), description: maybe(text(14)), duration: maybe(text(2)) }), 6) },
    "text-block": { body: text(200), bullets: maybe(list(text(9), 4)) },
    chart: {
      chart_type: fc.constantFrom("bar", "column", "line", "doughnut"),
      categories: fc.array(text(3), { minLength: 4, maxLength: 4 }),
      series: fc.constant([{ values: [41, 33, 17, 9] }]),
      body: maybe(text(18)),
    },
    table: { columns: fc.tuple(text(2), text(2)), rows: list(fc.tuple(text(4), number), 9) },
    bullets: { bullets: list(text(14), 9), image_prompt: maybe(fc.constant("A ferry")) },
    image: { image, caption: maybe(text(20)) },
    code: { code: list(text(5), 14).map((lines) => lines.join("\n")) },
    diagram: {
      diagram: list(text(2), 6).map((all) => `graph LR\n${all.map((one, at) => `n${at}["${one}"]`).join(" --> ")}`),
    },
    statement: {},
  };
  const common = { headline: text(10), subline: maybe(text(20)), source: maybe(text(8)) };
  return Object.entries(own).map(([type, fields]) => record({ type: fc.constant(type), ...common, ...fields }));
}

/** A brief with one section of each type, one to three a poster. */
export const arbitrarySeries = fc
  .tuple(fc.constantFrom("en", "de", "zh"), fc.constantFrom(0.4, 1, 1, 2.6), fc.nat(16))
  .chain(([language, scale, turn]) =>
    fc.tuple(...arbitrarySections(arbitraryText(language, scale))).map((all) => {
      const rest = [...all.slice(turn), ...all.slice(0, turn)].map((one) => stringify(one, { lineWidth: 0 }));
      const posters = [2, 1, 3, 2, 1, 3, 2, 3].map((count) => posterOf(...rest.splice(0, count)));
      return seriesOf(posters, `language: ${language}`);
    }),
  );
