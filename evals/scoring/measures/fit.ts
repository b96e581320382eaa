import { isError } from "../../../scripts/base/finding.ts";
import { cleanShare, inWords, type Measure } from "../measure.ts";

/** What is drawn whole, but is too long for its place or has to give way. */
export const CROWDING_RULES: string[] = [
  "word-too-wide",
  "text-too-long",
  "glyph-missing",
  "sheet-condensed",
  "headline-length",
  "bullet-length",
  "banner-length",
  "poster-words",
  "idea-count",
  "word-count",
];

export const fit: Measure = {
  meaning: "The share of sections, slides or sheets within every limit of length; 0 if anything would be clipped.",
  appliesTo: () => true,
  mark({ parts, findings }) {
    const clipped = findings.filter((finding) => finding.layer === "visual" && isError(finding));
    if (clipped.length) return { value: 0, faults: clipped.map(inWords) };
    return cleanShare(
      parts.length ? parts.map(({ unit }) => unit.line) : [1],
      findings.filter(({ rule }) => CROWDING_RULES.includes(rule)),
    );
  },
};
