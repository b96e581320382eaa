import { cleanShare, type Measure } from "../measure.ts";

// A schema error never gets here: such a brief cannot be drawn, and scores 0 throughout.
export const schema: Measure = {
  meaning: "The share of the brief's units, front matter included, with no schema warning.",
  appliesTo: () => true,
  mark: ({ brief, findings }) =>
    cleanShare(
      [1, ...brief.units.map(({ line }) => line)],
      findings.filter(
        ({ layer, severity, file }) => layer === "schema" && severity !== "info" && file === brief.file.path,
      ),
    ),
};
