export type Bound = "about" | "nearly" | "more" | "less";

/** A number in running text, with what it measures. */
export interface Figure {
  /** As written, with its currency, magnitude and unit, without its bound. */
  text: string;
  start: number;
  end: number;
  /** A `label` numbers a step or a chapter; a `name` is a standard or a version, matched by its spelling. */
  kind: "quantity" | "year" | "date" | "name" | "label";
  value: number;
  /** What `2.660` would be in the other number form. */
  otherValue?: number;
  /** The place of the last digit written: 0.1 for 11.4, 100,000 for 11.4 million. */
  step: number;
  magnitude?: number;
  /** A key of the unit table. */
  unit?: string;
  /** The period of a rate: "year" in "11 m³ a year". */
  per?: string;
  /** The word that follows a plain count: "leaks". */
  noun?: string;
  bound?: Bound;
  /** Where the words of the bound begin. */
  boundStart?: number;
  /** It is one end of "10 to 20". */
  isRangeEnd?: boolean;
  spelled?: boolean;
  /** The 1 and 5 of "one in five", whose value is 20 (%). */
  parts?: [number, number];
  /** For a year: the month that is named with it. */
  month?: number;
  date?: { year?: number; month: number; day: number };
}

export const isSameValue = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(b) * 1e-9;
