// Whether one figure honestly restates another.
import { type Figure, isSameValue } from "../../figures/figure.ts";

export type Likeness = "exact" | "rounded";

/** The coarsest place to which a figure may have been rounded: 100 for 2,700. */
function coarsestStep({ value, step }: Figure): number {
  let coarsest = step;
  while (value && coarsest && isSameValue(Math.round(value / coarsest / 10) * coarsest * 10, value)) coarsest *= 10;
  return coarsest;
}

/** No value further than this from a figure has any likeness to it. */
export const reachOf = (figure: Figure): number =>
  1e-9 +
  (figure.bound || figure.parts
    ? Math.abs(figure.value)
    : Math.min(coarsestStep(figure) * 0.51, Math.abs(figure.value) * 0.2) + Math.abs(figure.value) * 1e-8);

/** How a claimed figure stands to a true value in the same unit. */
export function likeness(claim: Figure, truth: number, source: Pick<Figure, "step" | "bound">): Likeness | undefined {
  const { value, bound } = claim;
  const opposed =
    [bound, source.bound].includes("more") && [bound, source.bound].some((one) => one === "less" || one === "nearly");
  if (opposed) return undefined;
  if (isSameValue(value, truth)) return "exact";
  const gap = Math.abs(truth - value);
  const isOnWrongSide = bound === "more" ? truth < value : (bound === "less" || bound === "nearly") && truth > value;
  if (isOnWrongSide) return undefined;
  if (claim.parts)
    return gap <= (bound === "more" || bound === "less" ? 10 : bound ? 5 : 1.5) && gap <= truth / 4
      ? "rounded"
      : undefined;

  const step = coarsestStep(claim);
  if (step <= source.step * 1.0001) return undefined;
  const off = gap / truth;
  if (bound === "more" || bound === "less")
    return (gap < step && off <= 0.4) || (off <= 0.15 && step >= value / 100) ? "rounded" : undefined;
  const roundsTo = gap <= (step / 2) * 1.0001;
  const isLastDigit = gap <= (claim.step / 2) * 1.0001;
  if (bound)
    return (roundsTo && off <= (isLastDigit ? 0.34 : 0.2)) || (off <= 0.07 && step >= value / 100 && step > claim.step)
      ? "rounded"
      : undefined;
  return roundsTo && off <= (isLastDigit ? 0.15 : 0.05) ? "rounded" : undefined;
}

/** Dates agree where both name the same day, and the same year if both name one. */
export function isSameDate({ date: a }: Figure, { date: b }: Figure): boolean {
  return !!a && !!b && a.day === b.day && a.month === b.month && (!a.year || !b.year || a.year === b.year);
}
