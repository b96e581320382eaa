// Tries each form of a concept in each size of type, and keeps the one that reads best on a screen.
import { best } from "../../base/lists.ts";
import type { Ruler } from "../../scene/ruler.ts";
import { callOutForms } from "./call-outs.ts";
import { comparisonForms } from "./comparison.ts";
import type { Concept, ConceptType } from "./concept.ts";
import type { ConceptLayout, Form } from "./figure.ts";
import { flowForms } from "./flow.ts";
import { hierarchyForms } from "./hierarchy.ts";
import { Lettering, type Voices } from "./lettering.ts";
import { mindMapForms } from "./mind-map.ts";
import { timelineForms } from "./timeline.ts";

const FORMS: Record<ConceptType, (concept: Concept) => Form[]> = {
  flow: flowForms,
  containment: flowForms,
  hierarchy: hierarchyForms,
  comparison: comparisonForms,
  "mind-map": mindMapForms,
  timeline: timelineForms,
  "call-outs": callOutForms,
};

/** What a figure has of a usual page. One that needs more makes its page larger. */
const ROOM = { width: 1056, height: 640 };
const SIZES = [28, 26, 24, 22, 20];
/** The widths, in em, at which labels may wrap, and how well they read at each. */
const MEASURES = [
  [13, 1],
  [9.5, 0.98],
  [7, 0.9],
  [5.5, 0.8],
] as const;
const USUAL_GIVE = 1.7;
/** Finding ways is slow, so only so many further forms are tried for plainer lines. */
const RIVALS = 5;

export function compose(
  concept: Concept,
  voices: Voices,
  ruler: Ruler,
): { figure: ConceptLayout; lettering: Lettering } | undefined {
  const letterings = SIZES.flatMap((size) =>
    MEASURES.map(([measure, ease]) => ({ lettering: new Lettering(voices, ruler, size, measure), ease })),
  );
  const candidates = FORMS[concept.type](concept).flatMap((form) => {
    const trials = letterings.map(({ lettering, ease }) => {
      const plan = form.plan(lettering);
      const fit = Math.min(1, ROOM.width / plan.width, (ROOM.height / plan.height) ** 0.8);
      // The size of its labels when the page is seen whole. Of two that are equal in that, the smaller page wins.
      return { plan, lettering, score: lettering.em * fit ** 1.3 * ease * form.merit };
    });
    return best(trials, ({ score }) => score) ?? [];
  });
  let winner: { figure: ConceptLayout; lettering: Lettering; score: number } | undefined;
  let spare = RIVALS;
  for (const { plan, lettering, score } of candidates.sort((a, b) => b.score - a.score)) {
    if (winner && (score <= winner.score || spare-- === 0)) break;
    const figure = plan.figureIn(Math.max(plan.width, Math.min(ROOM.width, plan.width * (plan.give ?? USUAL_GIVE))));
    const own = score / (1 + 0.3 * (figure?.tangle ?? 0));
    if (figure && own > (winner?.score ?? 0)) winner = { figure, lettering, score: own };
  }
  return winner;
}
