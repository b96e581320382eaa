// Positions and transforms, as CSS writes them.
import type { Rect } from "../../scene/geometry.ts";
import { compose, IDENTITY, type Matrix, rotation, scaling, translation } from "../../scene/matrix.ts";
import type { Point } from "../../scene/paths.ts";
import { amountOf } from "../css/numbers.ts";
import type { Style } from "../css/style.ts";
import { type Token, tokensOf } from "../css/tokens.ts";
import { isTransformed } from "../layout/box.ts";

const ACROSS = ["left", "center", "right"];
const DOWN = ["top", "center", "bottom"];

/** A point in a room of this size, from one to four values. With none it is the middle. */
export function placeOf(tokens: Token[], width: number, height: number): Point {
  const words = tokens.map(({ source }) => source);
  const isKeyword = (word: string = ""): boolean => ACROSS.includes(word) || DOWN.includes(word);
  const parts = words.flatMap((word, index): [string, string?][] => {
    if (words.length < 3) return [[word]];
    return isKeyword(word) ? [[word, isKeyword(words[index + 1]) ? undefined : words[index + 1]]] : [];
  });
  const [first = ["center"], second = ["center"]] = parts;
  const isSwapped = /^(?:top|bottom)$/.test(first[0] ?? "") || /^(?:left|right)$/.test(second[0] ?? "");
  const along = ([word = "", offset]: (string | undefined)[], keywords: string[], room: number): number => {
    const [step, by] = [keywords.indexOf(word), amountOf(offset, room) ?? 0];
    return step < 0 ? (amountOf(word, room) ?? 0) : (room * step) / 2 + (step === 2 ? -by : by);
  };
  return [along(isSwapped ? second : first, ACROSS, width), along(isSwapped ? first : second, DOWN, height)];
}

function stepOf({ text, args }: Pick<Token, "text" | "args">, { width, height }: Rect): Matrix {
  const values = args.filter(({ kind }) => kind !== "comma").map(({ source }) => source);
  const [a = 0, b, c = 0, d = 1, e = 0, f = 0] = values.map((value) => amountOf(value, 1) ?? 0);
  const slope = (degrees: number = 0): number => Math.max(-100, Math.min(100, Math.tan((degrees * Math.PI) / 180)));
  const steps: Record<string, Matrix> = {
    translate: translation(amountOf(values[0], width) ?? 0, amountOf(values[1], height) ?? 0),
    translatex: translation(amountOf(values[0], width) ?? 0, 0),
    translatey: translation(0, amountOf(values[0], height) ?? 0),
    ...{ scale: scaling(a, b), scalex: scaling(a, 1), scaley: scaling(1, a), rotate: rotation(a) },
    ...{ skew: [1, slope(b), slope(a), 1, 0, 0], skewx: [1, 0, slope(a), 1, 0, 0], skewy: [1, slope(a), 0, 1, 0, 0] },
    matrix: [a, b ?? 0, c, d, e, f],
  };
  return (Object.hasOwn(steps, text) && steps[text]) || IDENTITY;
}

export const stepsOf = (value: string, frame: Rect): Matrix =>
  compose(...tokensOf(value).map((token) => stepOf(token, frame)));

/** `origin` holds where the styles name none. */
export function transformOf(style: Style, frame: Rect, origin: string): Matrix {
  if (!isTransformed(style)) return IDENTITY;
  const stated = style.isSet("transform-origin") ? style.get("transform-origin") : origin;
  const [x, y] = placeOf(tokensOf(stated).slice(0, 2), frame.width, frame.height);
  const singles = ["translate", "rotate", "scale"].filter((name) => style.isSet(name));
  return compose(
    translation(frame.x + x, frame.y + y),
    ...singles.map((text) => stepOf({ text, args: tokensOf(style.get(text)) }, frame)),
    stepsOf(style.get("transform"), frame),
    translation(-frame.x - x, -frame.y - y),
  );
}
