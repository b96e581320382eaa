import type { Part } from "../../../scripts/blocks/content.ts";
import { placeOf } from "../../../scripts/check/rule.ts";
import { isClause, opensWithVerb } from "../../../scripts/text/verbs.ts";
import { keepsAll, takesPortfolio } from "../cases.ts";
import type { Measure } from "../measure.ts";

const NEED_NO_CLAIM: Part["block"]["type"][] = ["quote", "references", "divider"];

const OPENS_OBJECT = /^(?:the|an?|our|your|their|its|his|her|every|most|more|no|nothing|us|them)$/;
const NO_VERB =
  /^(?:about|across|after|against|all|along|among|and|around|as|at|before|behind|between|beyond|both|but|by|for|from|half|how|in|inside|into|near|of|off|on|or|outside|over|per|since|than|the|through|to|towards?|under|until|versus|vs|what|when|where|why|with|within|without|\w+ing)$/;

/** The product knows English verbs from a list. One that is not on it shows by its object: "Steps renew the fleet". */
function hasObject(text: string): boolean {
  return text
    .toLowerCase()
    .split(" ")
    .some((word, index, words) => {
      const isFollowed = OPENS_OBJECT.test(words[index + 1] ?? "");
      return index > 0 && isFollowed && /^[a-z]+$/.test(word) && !NO_VERB.test(word);
    });
}

export const headlines: Measure = {
  meaning: "The share of headlines that have a verb, are no stock topic, and repeat no other.",
  appliesTo: (kind) => !takesPortfolio(kind) && !keepsAll(kind),
  mark({ parts, findings, brief: { language } }) {
    const flagged = findings.filter(({ rule }) => rule === "headline-topic" || rule === "headline-repeated");
    const isClaim = (part: Part): boolean => {
      const { headline, block } = part;
      if (!headline || flagged.some(({ line }) => line === placeOf(headline, part).line)) return false;
      if (language === "en" && hasObject(headline.text)) return true;
      return isClause(headline.text, language) || (block.type === "cta" && !!opensWithVerb(headline.text, language));
    };
    const headed = parts.filter(({ block }) => !NEED_NO_CLAIM.includes(block.type));
    const weak = headed.filter((part) => !isClaim(part));
    return {
      value: headed.length ? 1 - weak.length / headed.length : 0,
      faults: weak.map(({ unit, headline }) => `Line ${unit.line}, no new claim: ${headline?.text ?? "no headline"}`),
    };
  },
};
