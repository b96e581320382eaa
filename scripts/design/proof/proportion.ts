// Whether the marks inside a `data-scale` are in proportion to their values.
import { best, groupBy, largest, smallest, sum } from "../../base/lists.ts";
import { readFigures } from "../../figures/read-figures.ts";
import { leavesOf, type ShapeMark } from "../../scene/artwork.ts";
import { around, centreOf } from "../../scene/geometry.ts";
import { scaleOf } from "../../scene/matrix.ts";
import { shorten } from "../../text/words.ts";
import { areaOf } from "../lower/polygons.ts";
import { closest, type Element, elementsIn, isElement } from "../markup/elements.ts";
import { boundsOf, lengthOfPath, polygonsOf } from "../outlines.ts";
import type { Sized } from "../paint/record.ts";
import type { Report } from "../report.ts";

/** A mark may be off by this many pixels, or this share of the longest. */
const [PIXELS, SHARE] = [1.5, 0.02];

/** A `data-value` as a reader of the language would see it. A point is a decimal one, unless it may group thousands. */
export function valueText({ attributes }: Element, language: string): string {
  const written = attributes.get("data-value")?.trim() ?? "";
  return /^[-+]?\d*\.\d+$/.test(written) && !/^[-+]?[1-9]\d{0,2}\.\d{3}$/.test(written)
    ? Number(written).toLocaleString(language, { useGrouping: false, maximumFractionDigits: 9 })
    : written;
}

const shapesOf = ({ marks }: Sized): ShapeMark[] => leavesOf(marks).filter((mark) => mark.kind === "shape");

const coverOf = ({ d, matrix }: ShapeMark): number => Math.abs(sum(polygonsOf(d).map(areaOf))) * scaleOf(matrix) ** 2;

/** The one shape that a mark's length is read from: its own, or the bar in a row that has a track and labels too. */
const barOf = (mark: Sized, pick: 0 | -1): ShapeMark | undefined => shapesOf(mark).at(pick);
const sideOf = (shape: ShapeMark | undefined, side: "width" | "height"): number =>
  shape ? boundsOf({ ...shape, stroke: undefined, shadows: undefined })[side] : 0;

/** The ways in which a mark can show a value. `power` is 2 for an area. */
const MEASURES: { name: string; power: number; of(mark: Sized): number }[] = [
  { name: "px wide", power: 1, of: ({ width }) => width },
  { name: "px high", power: 1, of: ({ height }) => height },
  ...([0, -1] as const).flatMap((pick) => [
    { name: "px wide", power: 1, of: (mark: Sized) => sideOf(barOf(mark, pick), "width") },
    { name: "px high", power: 1, of: (mark: Sized) => sideOf(barOf(mark, pick), "height") },
  ]),
  {
    name: "px long",
    power: 1,
    of: (mark) =>
      sum(
        shapesOf(mark).map(({ d, stroke, fill, matrix }) =>
          stroke && !fill ? (stroke.dash?.[0] ?? lengthOfPath(d)) * scaleOf(matrix) : 0,
        ),
      ),
  },
  {
    name: "px² in area",
    power: 2,
    of: (mark) =>
      sum(
        shapesOf(mark)
          .filter(({ fill }) => fill)
          .map(coverOf),
      ),
  },
];

export function proveProportions(sized: Sized[], language: string, report: Report): void {
  const marks = sized.filter(({ element }) => element.attributes.has("data-value"));
  for (const [scale, own] of groupBy(marks, ({ element }) =>
    closest(element.parent, ({ attributes }) => attributes.has("data-scale")),
  )) {
    const valued = own.flatMap((mark) => {
      const value = readFigures(valueText(mark.element, language), language)[0]?.value;
      const written = shorten(mark.element.attributes.get("data-value") ?? "", 30);
      if (value === undefined)
        report(
          "markup-unsupported",
          mark.element.at,
          `The data-value "${written}" is no number.`,
          "Give the figure that the mark shows.",
        );
      return value === undefined ? [] : { mark, value, written };
    });
    const [first] = valued;
    if (first && !scale)
      report(
        "markup-unsupported",
        first.mark.element.at,
        "This data-value is in no data-scale, so its length is not proven.",
        "Add data-scale to the element around the marks.",
      );
    for (const { mark, value, written } of scale && valued.length <= 200 ? valued : []) {
      const shown = figuresBeside(mark.element, own, language);
      const other = valued.find((one) => shown.includes(one.value));
      if (other && !shown.includes(value))
        report(
          "out-of-proportion",
          mark.element.at,
          `The mark for ${written} is labelled ${other.written}.`,
          "Give it the data-value of its label, and that length.",
        );
    }
    if (!scale || valued.length < 2 || isPlotted(valued)) continue;
    const readings = MEASURES.flatMap(({ name, power, of }) => {
      const sizes = valued.map(({ mark }) => of(mark));
      if (!largest(sizes)) return [];
      // The scale on which most marks agree; of two, the larger mark's.
      const fits = valued.slice(0, 200).flatMap(({ value }, index) => {
        const unit = (sizes[index] ?? 0) / value;
        if (!value || !unit) return [];
        const root = (size: number): number => size ** (1 / power);
        const allowed = Math.max(PIXELS, (SHARE / power) * root(largest(sizes)));
        const wrong = valued.flatMap((other, at) =>
          Math.abs(root(sizes[at] ?? 0) - root(other.value * unit)) > allowed ? { ...other, size: sizes[at] ?? 0 } : [],
        );
        return { name, unit, wrong, value, spread: (1 - smallest(sizes) / largest(sizes)) / power };
      });
      return best(fits, ({ wrong, value }) => value / largest(valued.map((one) => one.value)) / 2 - wrong.length) ?? [];
    });
    // A side that all marks share shows nothing, though thin ones are within a pixel of any proportion.
    const values = valued.map(({ value }) => value);
    const areAlike = smallest(values) > largest(values) * 0.97;
    const reading = best(readings, ({ wrong, spread }) =>
      !wrong.length && (areAlike || spread > 0.01) ? 1e6 : Number(spread > 0.01) * 1e3 - wrong.length,
    );
    for (const { mark, value, written, size } of reading?.wrong ?? [])
      report(
        "out-of-proportion",
        mark.element.at,
        `The mark for ${written} is ${Math.round(size)} ${reading?.name}; in proportion to the others it would be ${Math.round(value * (reading?.unit ?? 0))}.`,
        "Give each mark a length of its value times one factor, from zero; or draw them with a data-block.",
      );
  }
}

/** The quantities in the mark, and in the row or group that holds no other mark. */
function figuresBeside(element: Element, marks: Sized[], language: string): number[] {
  const holdsOther = (outer: Element): boolean =>
    marks.some((mark) => mark.element !== element && closest(mark.element, (one) => one === outer));
  const row =
    closest(element, ({ parent }) => !parent || parent.attributes.has("data-scale") || holdsOther(parent)) ?? element;
  const texts = elementsIn(row).flatMap(({ children }) =>
    children.flatMap((child) => (isElement(child) ? [] : child.text)),
  );
  const figures = texts.flatMap((text) => (/^\W*[\d.,]+\s*%?\s*$/.test(text) ? readFigures(text, language) : []));
  return figures.flatMap(({ kind, value }) => (kind === "quantity" && value > 12 ? value : []));
}

/** Dots of one size show their values by where they stand. */
function isPlotted(valued: { mark: Sized; value: number }[]): boolean {
  const [{ mark: first } = { mark: undefined }] = valued;
  const isDot = ({ width, height }: Sized): boolean =>
    Math.abs(width - height) < 1 && width <= 40 && width >= (first?.width ?? 0) / 2;
  if (valued.length < 3 || !valued.every(({ mark }) => isDot(mark) && mark.marks.length)) return false;
  const sorted = valued.toSorted((a, b) => a.value - b.value);
  return [0, 1].some((axis) => {
    const places = sorted.map(({ mark }) => centreOf(around(mark.marks.map(boundsOf)))[axis] ?? 0);
    const [low, span] = [sorted[0]?.value ?? 0, (places.at(-1) ?? 0) - (places[0] ?? 0)];
    const unit = span / ((sorted.at(-1)?.value ?? 0) - low);
    return (
      Math.abs(span) > 4 &&
      sorted.every(
        ({ value }, index) =>
          Math.abs((places[0] ?? 0) + (value - low) * unit - (places[index] ?? 0)) <=
          Math.max(PIXELS, SHARE * Math.abs(span)),
      )
    );
  });
}
