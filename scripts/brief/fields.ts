import * as z from "zod";

/**
 * What a field holds decides how it is read and checked.
 * text: drawn, and traced to the story. contact: drawn, and taken as given by the user. note: never drawn.
 * keyword: a name, path or address, after which `#` starts a comment. code: drawn letter for letter.
 * spoken: said aloud, so its figures and links are traced, but quotation marks in it promise nothing.
 * lines, diagram, concept: paragraphs and lists, or Mermaid. Each piece of their words is a text of its own.
 */
export type FieldKind = "text" | "contact" | "note" | "keyword" | "code" | "spoken" | "lines" | "diagram" | "concept";

const kinds = new WeakMap<object, FieldKind>();

function marked<T extends z.ZodType>(kind: FieldKind, schema: T, description?: string): T {
  const described = description ? schema.describe(description) : schema;
  kinds.set(described, kind);
  return described;
}

const field =
  (kind: FieldKind) =>
  (description?: string): z.ZodString =>
    marked(kind, z.string().min(1), description);

export const text = field("text");
export const contact = field("contact");
export const note = field("note");
export const keyword = field("keyword");
export const code = field("code");
export const spoken = field("spoken");
export const textLines = field("lines");
export const mermaid = field("diagram");
export const conceptMermaid = field("concept");
/** Text that may be empty. */
export const cell = (): z.ZodString => marked("text", z.string());

export const kindOf = (schema: z.ZodType): FieldKind => kinds.get(schema) ?? "keyword";

export function unwrap(schema: z.ZodType): z.ZodType {
  const isWrapper = schema instanceof z.ZodOptional || schema instanceof z.ZodNullable;
  return isWrapper ? unwrap(schema.unwrap() as z.ZodType) : schema;
}

/** Keys match whatever their case, and `-` equals `_`. */
export const normalKey = (key: string): string => key.trim().toLowerCase().replace(/[-\s]/g, "_");

/**
 * How each key's value is written: the YAML reader needs this before it can tell text from syntax.
 * short: fields, or just their `text`. lists: a list of texts under each of any keys.
 */
export type KeyForm = "text" | "keyword" | "text-list" | "structure" | "short" | "lists";

export function keyForms(schemas: z.ZodType[]): Map<string, KeyForm> {
  const forms = new Map<string, KeyForm>();
  const visit = (schema: z.ZodType): KeyForm => {
    const inner = unwrap(schema);
    if (inner instanceof z.ZodRecord) return "lists";
    if (inner instanceof z.ZodArray) return visit(inner.element as z.ZodType) === "text" ? "text-list" : "structure";
    if (inner instanceof z.ZodUnknown) return "structure";
    if (!(inner instanceof z.ZodObject)) return kindOf(inner) === "keyword" ? "keyword" : "text";
    for (const [key, child] of Object.entries(inner.shape)) forms.set(key, visit(child as z.ZodType));
    return inner.shape.text ? "short" : "structure";
  };
  schemas.forEach(visit);
  return forms;
}
