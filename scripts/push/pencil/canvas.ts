// Makes room for a design among the user's frames and variables, from the replies of the two older generations.
import { checksumOf } from "../../base/checksum.ts";
import type { PenVariable } from "../../writers/pen/document.ts";
import { excerpt, isRecord, jsonIn, PushError } from "../server.ts";
import { GAP } from "./operations.ts";

export interface Origin {
  x: number;
  y: number;
}

const saysEmpty = (reply: string): boolean => /\b(?:is empty|no (?:top-level )?(?:nodes|variables))\b/i.test(reply);

/** Right of all that snapshot_layout lists, level with its top. */
export function originBeside(reply: string): Origin {
  const json = jsonIn(reply) ?? (saysEmpty(reply) ? [] : undefined);
  const boxes = isRecord(json) ? (json.nodes ?? json.children) : json;
  if (!Array.isArray(boxes) || !boxes.every((box) => [box?.x, box?.y, box?.width].every(Number.isFinite)))
    throw new PushError(`Cannot tell where the canvas is free: snapshot_layout said ${excerpt(reply)}.`);
  if (!boxes.length) return { x: 0, y: 0 };
  return {
    x: Math.ceil(Math.max(...boxes.map((box) => box.x + box.width))) + GAP,
    y: Math.min(...boxes.map((box) => box.y)),
  };
}

/** What get_variables lists; nothing if its reply is not understood. */
export function variablesIn(reply: string): Record<string, unknown> | undefined {
  const json = jsonIn(reply) ?? (saysEmpty(reply) ? {} : undefined);
  if (!isRecord(json)) return undefined;
  const { themes: _themes, ...rest } = json;
  const variables = json.variables ?? rest;
  return isRecord(variables) && Object.values(variables).every((one) => isRecord(one) && "value" in one)
    ? variables
    : undefined;
}

const spelt = (variable: unknown): string =>
  JSON.stringify(isRecord(variable) ? [variable.type, variable.value] : []).toLowerCase();

/**
 * The name that each of our variables takes. To overwrite one of the user's would restyle their work, and to adopt it
 * could put our text on its own colour, so ours steps aside. Where theirs are unknown, a checksum keeps the names apart.
 */
export function nameVariables(
  ours: Record<string, PenVariable>,
  theirs: Record<string, unknown> | undefined,
): Record<string, string> {
  const checksum = checksumOf(JSON.stringify(ours), 6);
  const freeName = (name: string): string => {
    if (!theirs) return `${name}-${checksum}`;
    const isTaken = (one: string): boolean =>
      theirs[one] ? spelt(theirs[one]) !== spelt(ours[name]) : one !== name && one in ours;
    let free = name;
    for (let number = 2; isTaken(free); number++) free = `${name}-${number}`;
    return free;
  };
  return Object.fromEntries(Object.keys(ours).map((name) => [name, freeName(name)]));
}
