// Lengths, angles and the arithmetic of calc().
import { outsideStrings } from "./tokens.ts";

/** What the relative units come to, in pixels. */
export interface Units {
  em: number;
  rem: number;
  ch: number;
  ex: number;
  vw: number;
  vh: number;
}

const PIXELS: Record<string, number> = { px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
const DEGREES: Record<string, number> = { deg: 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 };
export const LENGTH_UNITS = [...Object.keys(PIXELS), ..."em rem ch ex vw vh vmin vmax svh dvh lvh".split(" ")];
export const MATH_FUNCTIONS = ["calc", "min", "max", "clamp"];

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const RELATIVE = new RegExp(`(?<![\\w#.])(${NUMBER})(${LENGTH_UNITS.slice(1).join("|")})\\b`, "g");
const PLAIN = new RegExp(`^([+-]?${NUMBER})(%|[a-z]*)$`);
const PARTS = new RegExp(`${NUMBER}(?:%|[a-z]*)|[a-z]*\\(|\\S`, "g");
/** No page is near this, and past it the engines lose their precision. */
const FARTHEST = 1e6;

export const rounded = (value: number): number => Math.round(value * 1000) / 1000;

export const isRelative = (value: string): boolean => /\d(?!px)[a-z]/.test(value);

/** A value with all its lengths in pixels. */
export function inPixels(value: string, units: Units): string {
  const { vw, vh } = units;
  const sizes: Record<string, number> = { ...PIXELS, ...units, vmin: Math.min(vw, vh), vmax: Math.max(vw, vh) };
  return outsideStrings(value, (part) =>
    part.replace(RELATIVE, (_, count: string, unit: string) => `${rounded(Number(count) * (sizes[unit] ?? vh))}px`),
  );
}

export interface Quantity {
  value: number;
  kind: "number" | "length" | "angle" | "percentage";
}

function plain(text: string, basis: number): Quantity | undefined {
  const match = PLAIN.exec(text);
  if (!match) return undefined;
  const value = Number(match[1]);
  const unit = match[2] ?? "";
  if (unit === "") return { value, kind: "number" };
  if (unit === "%") return { value: (value * basis) / 100, kind: "percentage" };
  if (Object.hasOwn(DEGREES, unit)) return { value: value * (DEGREES[unit] ?? 1), kind: "angle" };
  return LENGTH_UNITS.includes(unit) ? { value: value * (PIXELS[unit] ?? 16), kind: "length" } : undefined;
}

/** `basis` is what 100% comes to. */
export function quantityOf(text: string, basis: number = 0): Quantity | undefined {
  const quantity = text.endsWith(")") ? calculated(text, basis) : plain(text, basis);
  if (!quantity || Number.isNaN(quantity.value)) return undefined;
  return { kind: quantity.kind, value: Math.max(-FARTHEST, Math.min(FARTHEST, quantity.value)) };
}

const amounts = new Map<string, number | undefined>();

export function amountOf(text: string | undefined, basis: number = 0): number | undefined {
  if (text === undefined || amounts.has(text)) return amounts.get(text ?? "");
  const amount = quantityOf(text, basis)?.value;
  if (amounts.size > 20_000) amounts.clear();
  if (!text.includes("%")) amounts.set(text, amount);
  return amount;
}

function calculated(text: string, basis: number): Quantity | undefined {
  const parts = text.match(PARTS) ?? [];
  let at = 0;
  const BAD: Quantity = { value: Number.NaN, kind: "number" };
  const alike = (all: Quantity[], value: number): Quantity => {
    const kinds = new Set(all.map(({ kind }) => kind));
    if (kinds.size > 1 && !kinds.has("number")) kinds.delete("percentage");
    return kinds.size === 1 && all[0] ? { value, kind: [...kinds][0] ?? all[0].kind } : BAD;
  };
  const factor = (): Quantity => {
    const part = parts[at++] ?? "";
    if (part === "-" || part === "+") {
      const next = factor();
      return { ...next, value: part === "-" ? -next.value : next.value };
    }
    if (!part.endsWith("(")) return plain(part, basis) ?? BAD;
    const args = [total()];
    while (parts[at++] === ",") args.push(total());
    const values = args.map(({ value }) => value);
    const [low = Number.NaN, wanted = Number.NaN, high = Number.NaN] = values;
    if (parts[at - 1] !== ")") return BAD;
    if (part === "min(" || part === "max(") return alike(args, Math[part === "min(" ? "min" : "max"](...values));
    if (part === "clamp(") return alike(args, Math.max(low, Math.min(wanted, high)));
    return args.length === 1 && (part === "(" || part === "calc(") ? alike(args, low) : BAD;
  };
  const product = (): Quantity => {
    let left = factor();
    while (parts[at] === "*" || parts[at] === "/") {
      const [isProduct, right] = [parts[at++] === "*", factor()];
      if (right.kind !== "number" && !(isProduct && left.kind === "number")) return BAD;
      const value = isProduct ? left.value * right.value : left.value / right.value;
      left = { value, kind: left.kind === "number" ? right.kind : left.kind };
    }
    return left;
  };
  const total = (): Quantity => {
    let left = product();
    while (parts[at] === "+" || parts[at] === "-") {
      const [sign, right] = [parts[at++] === "+" ? 1 : -1, product()];
      left = alike([left, right], left.value + sign * right.value);
    }
    return left;
  };
  const result = factor();
  return at === parts.length ? result : undefined;
}

/** The numbers of an SVG attribute such as `points` or `viewBox`. */
export const numbersIn = (text: string = ""): number[] =>
  (text.match(new RegExp(`[+-]?${NUMBER}`, "gi")) ?? []).map((part) =>
    Math.max(-FARTHEST, Math.min(FARTHEST, Number(part))),
  );
