import type { Finding } from "../base/finding.ts";
import type { Story } from "../story/story.ts";
import { lossesIn } from "../story/whole/lost.ts";
import { wholeOf } from "../story/whole/read-whole.ts";
import { shorten } from "../text/words.ts";
import type { Output } from "../writers/output.ts";
import { readBack } from "../writers/read-back.ts";

const MOST_REPORTED = 5;

/** Reads each file of a report back, and names what of its source is not in it. */
export async function verify(story: Story, outputs: Output[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { format, bytes } of outputs) {
    const losses = lossesIn(await readBack(format, bytes), wholeOf(story));
    for (const [index, { what, words, line }] of losses.slice(0, MOST_REPORTED).entries()) {
      const more =
        index === MOST_REPORTED - 1 && losses.length > MOST_REPORTED
          ? `, nor are ${losses.length - MOST_REPORTED} more`
          : "";
      findings.push({
        ...{ rule: "content-lost", layer: "integrity", severity: "error", file: story.path, line, column: 1 },
        message: `The ${what} "${shorten(words.trim(), 60)}" is not whole and in its place in the ${format.toUpperCase()}${more}.`,
        fix: "If a font lacks its characters, choose another theme or format. Otherwise please report it, with the source.",
      });
    }
  }
  return findings;
}
