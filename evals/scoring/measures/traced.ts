import { sum } from "../../../scripts/base/lists.ts";
import type { Brief } from "../../../scripts/brief/brief.ts";
import type { Evidence } from "../../../scripts/check/trace/evidence.ts";
import type { Story } from "../../../scripts/story/story.ts";
import { canonicalUrl } from "../../../scripts/text/links.ts";
import { keepsAll, showsOneIdea } from "../cases.ts";
import { type Measure, NOT_APPLICABLE } from "../measure.ts";

type Claim = Pick<Evidence, "claim" | "line" | "status">;

// No user takes part in an eval, so whatever a brief calls `given` is its writer's invention.
const CREDIT: Record<Evidence["status"], number> = {
  traced: 1,
  rounded: 1,
  derived: 1,
  doubtful: 0.5,
  given: 0,
  untraced: 0,
};

/** A story with fewer quantities can be told without any. */
const FACTUAL_STORY = 5;

export const traced: Measure = {
  meaning: "The share of numbers, quotations and links that the story bears out. A doubtful one counts half.",
  appliesTo: () => true,
  mark({ kind, brief, tracing }, story) {
    const entries = (tracing?.problems ?? [])
      .filter(({ rule }) => rule === "entry-untraced")
      .map(({ at, message }): Claim => ({ claim: message, line: at.line, status: "untraced" }));
    const claims = [...(tracing?.evidence ?? []), ...entries, ...addressesOf(brief, story)];
    if (!claims.length) {
      const quantities = story.sentences.flatMap(({ figures }) => figures.filter((one) => one.kind === "quantity"));
      return showsOneIdea(kind) || keepsAll(kind) || quantities.length < FACTUAL_STORY
        ? NOT_APPLICABLE
        : { value: 0, faults: ["The brief uses none of the story's figures."] };
    }
    return {
      value: sum(claims.map(({ status }) => CREDIT[status])) / claims.length,
      faults: claims
        .filter(({ status }) => CREDIT[status] < 1)
        .map(({ line, claim, status }) => `Line ${line}, ${status}: ${claim}`),
    };
  },
};

/** `check` takes a call to action's address as the user's own. */
function addressesOf(brief: Brief, story: Story): Claim[] {
  const isInStory = (url: string): boolean =>
    story.links.some((link) => canonicalUrl(link.url) === canonicalUrl(url)) ||
    (/^(?:mailto|tel):/.test(url) && story.body.includes(url.replace(/^\w+:|\?.*/g, "")));
  return brief.units
    .flatMap(({ values }) => values)
    .filter(({ key, path, written }) => (key === "cta_url" || path.join() === "cta,url") && !written.startsWith("#"))
    .map(({ written, line }) => ({ claim: written, line, status: isInStory(written) ? "traced" : "untraced" }));
}
