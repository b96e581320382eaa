// SVG's attributes such as `fill` are CSS declarations that any rule outranks.
import type { Position } from "../../base/finding.ts";
import { type Declaration, readDeclaration } from "../css/declarations.ts";
import { numbersIn } from "../css/numbers.ts";
import type { Report } from "../report.ts";

const IN_PIXELS = /^(?:font-size|letter-spacing|word-spacing|transform-origin)$/;

/** CSS wants units and commas where SVG needs none. */
export function asCss(name: string, value: string): string {
  if (IN_PIXELS.test(name)) return value.replace(/(?<=^|\s)(-?[\d.]+)(?=\s|$)/g, "$1px");
  if (name !== "transform") return value;
  return value.replace(/(\w+)\s*\(([^()]*)\)\s*,?/g, (_, step: string, args: string) => {
    const numbers = numbersIn(args);
    const [angle, x, y] = numbers;
    if (step === "rotate" && y !== undefined && x !== undefined)
      return `translate(${x}px,${y}px) rotate(${angle}deg) translate(${-x}px,${-y}px) `;
    const unit = step === "translate" ? "px" : /^(?:rotate|skew)/.test(step) ? "deg" : "";
    return `${step}(${numbers.map((number) => number + unit).join()}) `;
  });
}

export const presentationOf = (name: string, value: string, at: Position, report: Report): Declaration | undefined =>
  readDeclaration({ property: name, value: asCss(name, value).trim(), isImportant: false, at }, report);
