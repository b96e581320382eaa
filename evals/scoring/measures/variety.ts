import type { Block } from "../../../scripts/blocks/content.ts";
import { keepsAll, showsOneIdea, takesPortfolio } from "../cases.ts";
import type { Measure } from "../measure.ts";

const FRAMING: Block["type"][] = ["hero", "cta", "divider", "references"];
/** To the eye these are all one thing. */
const WORDS_ALONE: Block["type"][] = ["text", "bullets", "statement", "lines", "feature"];
/** Brevity earns no full mark, and length need not run through every block. */
const EXPECTED = { least: 3, most: 7 };

export const variety: Measure = {
  meaning: `How many different blocks stand between opening and close, against one a section (${EXPECTED.least} to ${EXPECTED.most} are expected).`,
  appliesTo: (kind) => !takesPortfolio(kind) && !showsOneIdea(kind) && !keepsAll(kind),
  mark({ parts }) {
    const looks = parts
      .filter(({ block }) => !FRAMING.includes(block.type))
      .map(({ block, picture }) => (WORDS_ALONE.includes(block.type) ? (picture ? "image" : "words") : block.type));
    const different = new Set(looks).size;
    const expected = Math.min(EXPECTED.most, Math.max(EXPECTED.least, looks.length));
    return {
      value: Math.min(1, different / expected),
      faults: different < expected ? [`${different} of ${expected} different blocks: ${looks.join(", ")}`] : [],
    };
  },
};
