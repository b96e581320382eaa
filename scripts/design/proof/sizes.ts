// Whether text is large enough for its kind.
import { best, groupBy, sum } from "../../base/lists.ts";
import type { Sheet } from "../../scene/design.ts";
import { wordCount } from "../../text/words.ts";
import { closest } from "../markup/elements.ts";
import type { Ink } from "./inks.ts";
import type { Fault } from "./visibility.ts";

/** A paragraph of so many words is read, not looked up. */
const RUNNING_WORDS = 7;
/** Below this share of its page, text is small print. */
const FOOT = 0.87;
const SLACK = 0.05;
const SMALL_PRINT = /^(?:footer|figcaption|caption|small|cite|address|nav)$/;
const SOURCE_LINE = /^\s*(?:[*†‡]|(?:sources?|notes?|quellen?|hinweis|数据来源|资料来源|来源|注)\s*[:：·])/i;

const inPixels = (size: number): string => `${Number(size.toFixed(1))} px`;

export function sizeFaults(inks: Ink[], { floor: { body, smallest }, size: page }: Sheet): Fault[] {
  const own = inks.filter(({ lettering }) => lettering);
  const faults = own
    .filter(({ size, lettering }) => size < smallest * (lettering?.shift ? 0.7 : 1) - SLACK)
    .map(
      (ink): Fault => ({
        rule: "text-small",
        ink,
        what: `is drawn at ${inPixels(ink.size)}`,
        fix: `Make it at least ${inPixels(smallest)}.`,
      }),
    );
  const running = [...groupBy(own, ({ leaf }) => leaf).values()].filter((paragraph) => {
    const text = paragraph.map((ink) => ink.text).join(" ");
    const isSmallPrint = closest(
      paragraph[0]?.element,
      (element) => (SMALL_PRINT.test(element.tag) && !!element.parent?.parent?.parent) || !!element.isShared,
    );
    const isAtFoot = !!page && paragraph.every(({ bounds }) => bounds.y > page.height * FOOT);
    return wordCount(text) >= RUNNING_WORDS && !isSmallPrint && !isAtFoot && !SOURCE_LINE.test(text);
  });
  const length = (some: Ink[]): number => sum(some.map(({ text }) => text.length));
  const small = running.map((paragraph) => paragraph.filter(({ size }) => size < body - SLACK));
  const [ink] = best(small, length) ?? [];
  const isHeading = ({ element }: Ink): boolean => !!closest(element, ({ tag }) => /^h[12]$/.test(tag));
  // A line of small print under a picture is no running text.
  const isProse =
    small.filter((paragraph) => paragraph.length).length > 1 ||
    wordCount(
      small
        .flat()
        .map(({ text }) => text)
        .join(" "),
    ) >=
      2 * RUNNING_WORDS;
  if (ink && isProse && length(small.flat()) > length(running.flat().filter((one) => !isHeading(one))) / 2)
    faults.push({
      rule: "text-small",
      ink,
      what: `is drawn at ${inPixels(ink.size)}, and most of the running text here is under ${inPixels(body)}`,
      fix: "Cut words, and enlarge the rest.",
    });
  return faults;
}
