import type * as z from "zod";
import type { Position } from "../base/finding.ts";
import type { TextFile } from "../base/read-text.ts";
import type { FieldKind } from "./fields.ts";
import type { Fence } from "./outline.ts";
import type { FrontMatterFields } from "./shared-schema.ts";

/** Replaces `length` characters at a place of the brief. */
export interface Edit extends Position {
  length: number;
  text: string;
}

/** Something wrong at a place of the brief. It has `edits` where only one mend is right. */
export interface Problem {
  at: Position;
  message: string;
  fix: string;
  edits?: Edit[];
}

export type ReadingRule =
  | "front-matter"
  | "yaml-syntax"
  | "unit-block"
  | "unit-stray"
  | "unit-type"
  | "field-missing"
  | "field-invalid"
  | "field-unknown"
  | "field-colour"
  | "field-ignored"
  | "needs-quotes"
  | "number-form"
  | "number-ambiguous"
  | "headline-missing"
  | "diagram-syntax";

/** A problem met while reading, before any rule has a brief to look at. */
export interface ReadingProblem extends Problem {
  rule: ReadingRule;
}

export type Path = (string | number)[];

/** One scalar of the brief, with where it stands. */
export interface Value extends Position {
  path: Path;
  /** The innermost key of `path`. */
  key: string;
  kind: FieldKind | "number";
  written: string;
  endLine: number;
  /** Markup draws it, so it is traced there, with whatever stands beside it. */
  isPlaced?: boolean;
}

export interface Unit<T = unknown> {
  /** "section", "header", "front matter" and so on. */
  name: string;
  /** As numbered in its heading. */
  number?: number;
  /** The words after the number. */
  title?: string;
  line: number;
  /** The line of the unit that holds it, as a poster holds its sections. */
  holder?: number;
  /** The `html` fence that it is drawn from, if it is designed. Its blocks are units named "block" that it holds. */
  markup?: Fence;
  data: T;
  values: Value[];
}

export interface Brief {
  file: TextFile;
  lines: string[];
  format: BriefFormat;
  front: Unit<FrontMatterFields & Record<string, unknown>>;
  /** The units that could be read. Each of the others left a problem. */
  units: Unit[];
  /** Every unit's heading, whether or not it could be read. */
  headings: Omit<Unit, "data" | "values">[];
  /** The fences that all designed units share: styles, symbols, and markup for every page. */
  sheets: Fence[];
  language: string;
  problems: ReadingProblem[];
}

/** The shape of one kind's brief file. */
export interface BriefFormat {
  /** The front matter's `type`, and the stem of the file's name. */
  type: string;
  version: string;
  front: z.ZodObject;
  /** The numbered unit. */
  page: {
    name: string;
    /** How its heading may begin. */
    heading: RegExp;
    /** The front matter's key for how many there are. */
    countKey: string;
    /** Whether a brief without any is still a document. */
    mayBeNone?: boolean;
    /** Whether it may be drawn from an `html` fence. */
    takesMarkup?: boolean;
    /** Other names of its fields. */
    aliases: Record<string, string>;
    /** Where set, the heading's words are the headline as a matter of course, unless one of these fields gives it. */
    titleKeys?: string[];
    /** Where set, the unit has these fields, and the types are those of the units that it holds under numbered keys. */
    holder?: { fields: z.ZodObject; holds: string };
    /** Where set, the unit has these fields and no type. */
    fields?: z.ZodObject;
    types: Record<string, z.ZodObject>;
  };
  /** Further units of which there may be many, by their names. */
  series?: Record<string, { heading: RegExp; example: string; fields: z.ZodObject }>;
  /** A unit's key as the format's own documents write it. */
  spell(key: string): string;
  /** The other units, by their heading in lower case. */
  units: Record<string, z.ZodObject>;
}

export const pathName = (path: Path): string =>
  path.map((step, index) => (typeof step === "number" ? `[${step + 1}]` : index ? `.${step}` : step)).join("");

/** The first value at or under a path. */
export const valueAt = (unit: Unit, ...path: Path): Value | undefined =>
  unit.values.find((value) => path.every((step, index) => value.path[index] === step));

export const positionOf = (unit: Unit, ...path: Path): Position =>
  valueAt(unit, ...path) ?? { line: unit.line, column: 1 };
