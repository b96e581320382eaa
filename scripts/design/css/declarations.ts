// One declaration, held against the table: its longhands, or why we do not take it.
import type { Position } from "../../base/finding.ts";
import { nearest } from "../../base/suggest.ts";
import { isRemote } from "../../text/links.ts";
import { shorten } from "../../text/words.ts";
import { ALIASES, FUNCTIONS, INSTEAD, PROPERTIES, WITHOUT_EFFECT } from "../accepted/properties.ts";
import { MARKUP_LIMITS, type Report } from "../report.ts";
import { COLOUR_FUNCTIONS } from "./colours.ts";
import { fits } from "./fits.ts";
import { MATH_FUNCTIONS } from "./numbers.ts";
import { SHORTHANDS } from "./shorthands.ts";
import { addressOf, allTokens, outsideStrings, splitAt, type Token, tokensOf } from "./tokens.ts";

export interface Declaration {
  property: string;
  value: string;
  isImportant: boolean;
  at: Position;
  /** Its variables came to something that we do not draw, so no file may have it. */
  isRefused?: boolean;
}

export type Longhands = [name: string, value: string][];
export interface Refusal {
  message: string;
  fix: string;
}

const EVERYWHERE = ["inherit", "initial", "unset"];
const KNOWN_FUNCTIONS = [...Object.values(FUNCTIONS).flat(), ...COLOUR_FUNCTIONS, ...MATH_FUNCTIONS, "var", "url", ""];
const NEVER_NEGATIVE =
  /^(?:(?:min-|max-)?(?:width|height)|padding-|.*-(?:gap|radius|width|size|spacing)$|flex-|line-h)/;
const MAY_BE_NEGATIVE = /^(?:letter|word)-spacing$/;

const known = new Map<string, Longhands | Refusal>();

/** For a value whose variables have been replaced. */
export function longhandsOf(property: string, value: string): Longhands | Refusal {
  const key = `${property}:${value}`;
  let result = known.get(key);
  if (!result) {
    if (known.size > 20_000) known.clear();
    result = expanded(property, property === "font-family" || property === "font" ? value : lowered(value));
    known.set(key, result);
  }
  return result;
}

const lowered = (value: string): string => outsideStrings(value, (part) => part.toLowerCase());

function expanded(property: string, value: string): Longhands | Refusal {
  const shorthand = SHORTHANDS.get(property);
  const names = shorthand?.longhands ?? [property];
  if (EVERYWHERE.includes(value)) return names.map((name) => [name, value]);
  const tokens = tokensOf(value);
  const values = shorthand ? shorthand.expand(tokens) : [value];
  if (!values || !tokens.length) {
    const odd = tokens.find((token) => !isSeparator(token) && !names.some((name) => fits(name, token)));
    return refusal(property, value, odd, names);
  }
  const longhands: Longhands = [];
  for (const [index, name] of names.entries()) {
    const own = values[index];
    const parts = tokensOf(own ?? "");
    const isNegative = (token: Token): boolean =>
      /^-[\d.]/.test(token.source) && NEVER_NEGATIVE.test(name) && !MAY_BE_NEGATIVE.test(name);
    const odd = parts.find((token) => !isSeparator(token) && (!fits(name, token) || isNegative(token)));
    if (odd || isMisshapen(name, parts)) return refusal(property, value, odd, [name]);
    longhands.push([name, own || "initial"]);
  }
  return longhands;
}

const isSeparator = ({ kind }: Token): boolean => kind === "comma" || kind === "slash";

function isMisshapen(property: string, parts: Token[]): boolean {
  const { isList, accepts = [] } = PROPERTIES.get(property) ?? {};
  if ((parts.length < 2 || accepts.includes("<track>")) && parts.some(isSeparator)) return true;
  // "none" stands alone, or as one layer of several.
  const isMixed = splitAt(parts, "comma").some((layer) => layer[1] && layer.some(({ source }) => source === "none"));
  return parts.length > 1 && (!isList || isMixed);
}

function refusal(property: string, value: string, odd: Token | undefined, names: string[]): Refusal {
  const accepts = [...new Set(names.flatMap((name) => PROPERTIES.get(name)?.accepts ?? []))];
  const functions = accepts.flatMap((kind) => FUNCTIONS[kind as keyof typeof FUNCTIONS] ?? []);
  const choices = odd?.kind === "function" ? functions : accepts.filter((one) => !one.startsWith("<"));
  const [near] = odd ? nearest(odd.text, choices).filter((name) => name !== odd.text) : [];
  return {
    message: `"${property}: ${shorten(value, 60)}" is not drawn, and is left out.`,
    fix: `${near ? `The nearest is "${near}". ` : ""}${property} takes: ${accepts.join(", ")}.`,
  };
}

export const isProperty = (name: string): boolean => PROPERTIES.has(name) || SHORTHANDS.has(name) || ALIASES.has(name);

/** Reports what is wrong with a declaration as it is written, and returns it if it may be used. */
export function readDeclaration(written: Declaration, report: Report): Declaration | undefined {
  const { value, at } = written;
  const isVariable = /^--[\w-]+$/.test(written.property);
  const name = isVariable ? written.property : written.property.toLowerCase();
  const property = ALIASES.get(name) ?? name;
  const refuse = (rule: "markup-unsafe" | "markup-unsupported", message: string, fix: string): undefined =>
    void report(rule, at, message, fix);
  const bare = outsideStrings(value, (part) => part.replace(/[^()]/g, ""));
  if (value.length > MARKUP_LIMITS.valueLength && !value.includes("data:"))
    return refuse("markup-unsupported", `The value of ${name} is too long to read.`, "Shorten it.");
  if (bare.includes("(".repeat(MARKUP_LIMITS.brackets)))
    return refuse("markup-unsupported", `The value of ${name} is nested too deeply.`, "Simplify it.");
  const tokens = /[("'\\{}<;]/.test(value) ? allTokens(tokensOf(value)) : [];
  // An address may also stand in image-set(), or behind an escaped "url".
  const hidden = /(?:image-set|\\\w+\s?\w*)\(.*?((?:https?:)?\/\/[^"')\s]+)/i.exec(value)?.[1];
  const remote = [hidden, ...tokens.map(addressOf)].find(
    (address) => address && isRemote(address) && !/^data:image\//.test(address),
  );
  if (remote)
    return refuse(
      "markup-unsafe",
      `${name} would load "${shorten(remote, 60)}". Nothing is ever fetched, so it is left out.`,
      "Save the file beside the brief, and give its path.",
    );
  if (WITHOUT_EFFECT.includes(property)) return undefined;
  if (!isVariable && !isProperty(property)) {
    const [near] = nearest(property, [...PROPERTIES.keys(), ...SHORTHANDS.keys()]);
    const instead = INSTEAD.get(property) ?? INSTEAD.get(property.replace(/^-webkit-|(?<=^animation)-.*/, ""));
    return refuse(
      "markup-unsupported",
      `The property "${shorten(name, 40)}" is not drawn, and is left out.`,
      `${instead ?? (near ? `The nearest is "${near}"` : "Remove it")}. \`briefsmith schema design all\` lists what is drawn.`,
    );
  }
  const stray = tokens.find(isStray);
  if (stray) {
    const [near] = stray.kind === "function" ? nearest(stray.text, KNOWN_FUNCTIONS.filter(Boolean)) : [];
    return refuse(
      "markup-unsupported",
      `"${shorten(stray.source, 40)}" in ${name} is not drawn, so the declaration is left out.`,
      near && near !== stray.text ? `The nearest is "${near}()".` : "Write the value plainly.",
    );
  }
  const declaration = { ...written, property };
  if (isVariable || /var\(/i.test(value)) return declaration;
  const result = longhandsOf(property, value);
  return Array.isArray(result) ? declaration : refuse("markup-unsupported", result.message, result.fix);
}

/** Something that a browser might read otherwise than we do. */
function isStray(token: Token): boolean {
  const { kind, text, source } = token;
  if (kind === "function") return !KNOWN_FUNCTIONS.includes(text.toLowerCase()) || !source.endsWith(")");
  if (kind === "string") return source.length < 2 || source.at(-1) !== source[0] || /[^\\][\n\r\f]/.test(source);
  return /[\\{}<]/.test(source) || (source.includes(";") && !source.startsWith("data:"));
}
