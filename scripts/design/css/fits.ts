// Whether a token is one of the values that the table has for a property.
import { FUNCTIONS, PROPERTIES } from "../accepted/properties.ts";
import { colourOf } from "./colours.ts";
import { type Quantity, quantityOf } from "./numbers.ts";
import { addressOf, splitAt, type Token } from "./tokens.ts";

const is =
  (kind: Quantity["kind"]) =>
  ({ source }: Token): boolean => {
    const quantity = quantityOf(source);
    return quantity?.kind === kind || (source === "0" && kind !== "percentage");
  };

const isCall =
  (kind: keyof typeof FUNCTIONS, takes: (argument: Token) => boolean) =>
  (token: Token): boolean =>
    token.kind === "function" &&
    FUNCTIONS[kind].includes(token.text) &&
    token.args.length > 0 &&
    token.args.every((argument) => argument.kind === "comma" || takes(argument));

const isName = ({ kind, text }: Token): boolean => kind === "word" && /^-?[\p{L}_][\p{L}\d_-]*$/u.test(text);
const isQuantity = ({ source }: Token): boolean => quantityOf(source) !== undefined;
const isColour = ({ source }: Token): boolean => colourOf(source) !== undefined;
const isSize = (token: Token): boolean =>
  (is("length")(token) || is("percentage")(token)) && !token.source.startsWith("-");

const GRADIENT_WORDS =
  /^(?:to|at|from|left|right|top|bottom|center|circle|ellipse|(?:closest|farthest)-(?:side|corner)|in|srgb|oklab|oklch)$/;

function isTrack(token: Token, isRepeated: boolean = false): boolean {
  if (token.kind !== "function" || isSize(token))
    return isSize(token) || /^(?:auto|min-content|max-content|(?:\d+\.?\d*|\.\d+)fr)$/.test(token.source);
  const [[first, extra] = [], rest = [], more] = splitAt(token.args, "comma");
  if (!first || extra || !rest.length || more) return false;
  if (token.text === "minmax")
    return rest.length === 1 && [first, ...rest].every((end) => end.text !== "minmax" && isTrack(end, true));
  const isCounted = /^(?:[1-9]\d{0,2}|auto-fit|auto-fill)$/.test(first.source);
  return token.text === "repeat" && !isRepeated && isCounted && rest.every((track) => isTrack(track, true));
}

const KINDS: Record<string, (token: Token) => boolean> = {
  "<length>": is("length"),
  "<percentage>": is("percentage"),
  "<number>": is("number"),
  "<angle>": is("angle"),
  "<colour>": isColour,
  "<string>": ({ kind }) => kind === "string",
  "<name>": isName,
  "<reference>": (token) => addressOf(token)?.startsWith("#") ?? false,
  "<picture>": (token) => /^[^#]/.test(addressOf(token) ?? ""),
  "<track>": (token) => isTrack(token),
  "<gradient>": isCall("<gradient>", (part) => isColour(part) || isQuantity(part) || GRADIENT_WORDS.test(part.source)),
  "<transform>": isCall("<transform>", isQuantity),
  "<filter>": isCall("<filter>", (part) => isQuantity(part) || isColour(part)),
  "<shape>": isCall("<shape>", (part) => isQuantity(part) || isName(part) || part.kind === "string"),
  "<counter>": isCall("<counter>", isName),
};

export function fits(property: string, token: Token): boolean {
  if (property.startsWith("grid-auto") && token.text === "repeat") return false;
  const accepts = PROPERTIES.get(property)?.accepts ?? [];
  return accepts.some((value) => (value.startsWith("<") ? KINDS[value]?.(token) : value === token.source));
}
