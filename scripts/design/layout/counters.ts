import type { Style } from "../css/style.ts";
import { tokensOf } from "../css/tokens.ts";

export interface Counter {
  name: string;
  value: number;
  depth: number;
  /** It has gone up by ones from zero, so it numbers things and states no figure. */
  isOrdinal: boolean;
}

/** CSS counters, which run on from unit to unit. */
export class Counters {
  constructor(private stack: Counter[] = []) {}

  copy(): Counters {
    return new Counters(this.stack.map((counter) => ({ ...counter })));
  }

  get all(): readonly Counter[] {
    return this.stack;
  }

  named(name: string): Counter | undefined {
    return this.stack.findLast((counter) => counter.name === name);
  }

  /** On entering an element. */
  enter(style: Style, depth: number): void {
    for (const [name, value = 0] of pairsOf(style.get("counter-reset"))) this.start(name, value, depth);
    const steps = pairsOf(style.get("counter-increment"));
    if (style.get("display") === "list-item" && !steps.some(([name]) => name === "list-item"))
      steps.push(["list-item", 1]);
    for (const [name, step = 1] of steps) {
      const counter = this.named(name) ?? this.start(name, 0, depth);
      counter.value += step;
      counter.isOrdinal &&= step === 1;
    }
    for (const [name, value = 0] of pairsOf(style.get("counter-set"))) this.set(name, value, depth);
  }

  set(name: string, value: number, depth: number): void {
    Object.assign(this.named(name) ?? this.start(name, 0, depth), { value, isOrdinal: value === 0 });
  }

  /** On leaving an element: what its children began ends. */
  leave(depth: number): void {
    if (this.stack.some((counter) => counter.depth > depth))
      this.stack = this.stack.filter((counter) => counter.depth <= depth);
  }

  start(name: string, value: number, depth: number): Counter {
    const counter = { name, value, depth, isOrdinal: value === 0 };
    this.stack = [...this.stack.filter((other) => other.name !== name || other.depth < depth), counter];
    return counter;
  }
}

function pairsOf(value: string): [name: string, value: number | undefined][] {
  if (value === "none") return [];
  const words = tokensOf(value).map(({ text }) => text);
  const isNumber = (word: string = ""): boolean => /^[+-]?\d{1,6}$/.test(word);
  return words.flatMap((word, index): [string, number | undefined][] =>
    isNumber(word) ? [] : [[word, isNumber(words[index + 1]) ? Number(words[index + 1]) : undefined]],
  );
}

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(value: number): string {
  const [letters, worth] = ROMAN.find(([, step]) => step <= value) ?? [];
  return letters && worth ? letters + roman(value - worth) : "";
}

const alphabetic = (value: number): string =>
  value < 1 ? "" : alphabetic(Math.floor((value - 1) / 26)) + String.fromCharCode(97 + ((value - 1) % 26));

export function counterText(value: number, type: string = "decimal"): string {
  if (type === "decimal-leading-zero") return String(value).padStart(2, "0");
  if (type === "cjk-decimal")
    return String(value).replace(/\d/g, (digit) => "〇一二三四五六七八九"[Number(digit)] ?? "");
  if (value < 1 || value > 3999 || !/^(?:lower|upper)-/.test(type)) return String(value);
  const lower = type.endsWith("roman") ? roman(value) : alphabetic(value);
  return type.startsWith("upper") ? lower.toUpperCase() : lower;
}
