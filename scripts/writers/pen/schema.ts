// What we write of Pencil's format, and nothing more: a colour or a font that is no variable is refused.
import * as z from "zod";

const variableName = z.string().regex(/^--[a-z][a-z\d-]*$/);
const reference = z.string().regex(/^\$--[a-z][a-z\d-]*$/);
const length = z.number().min(0);
const size = z.union([length, z.literal("fill_container")]);
const alignment = z.enum(["start", "center", "end"]);

const common = {
  id: z.string().regex(/^[^/]+$/),
  name: z.string().min(1),
  x: z.number().optional(),
  y: z.number().optional(),
  width: size.optional(),
  height: size.optional(),
  metadata: z.strictObject({ type: z.literal("image-prompt"), prompt: z.string().min(1) }).optional(),
};

const text = z.strictObject({
  type: z.literal("text"),
  ...common,
  content: z.string().regex(/^(?!\$)/),
  fill: reference,
  fontFamily: reference,
  fontSize: z.number().positive(),
  fontWeight: z.union([reference, z.string().regex(/^(?:bold|[1-9]00)$/)]),
  fontStyle: z.literal("italic").optional(),
  lineHeight: z.number().positive(),
  letterSpacing: z.number().optional(),
  textAlign: z.enum(["center", "right"]).optional(),
  textGrowth: z.literal("fixed-width").optional(),
  href: z.string().optional(),
  rotation: z.number().optional(),
});

const shadow = z.strictObject({
  type: z.literal("shadow"),
  shadowType: z.literal("outer"),
  color: z.string().regex(/^#(?:[\da-f]{2}){3,4}$/),
  offset: z.strictObject({ x: z.number(), y: z.number() }),
  blur: length,
  spread: z.number(),
});

const rectangle = z.strictObject({
  type: z.literal("rectangle"),
  ...common,
  width: size,
  height: size,
  fill: reference,
  cornerRadius: length.optional(),
  effect: z.array(shadow).optional(),
});

const path = z.strictObject({
  type: z.literal("path"),
  ...common,
  width: length,
  height: length,
  fill: reference,
  opacity: z.number().min(0).max(1).optional(),
  geometry: z.string().regex(/^M[-\d. MLCZ]+Z$/),
});

const image = z.strictObject({ type: z.literal("image"), url: z.string().regex(/^\.\//), mode: z.literal("fill") });

const frame = z.strictObject({
  type: z.literal("frame"),
  ...common,
  layout: z.enum(["none", "vertical", "horizontal"]),
  gap: length.optional(),
  padding: z.array(length).length(4).optional(),
  justifyContent: alignment.optional(),
  alignItems: alignment.optional(),
  fill: z.union([reference, image]).optional(),
  cornerRadius: length.optional(),
  clip: z.boolean().optional(),
  opacity: z.number().min(0).max(1).optional(),
  children: z.array(z.lazy((): z.ZodType => node)).optional(),
});

const node: z.ZodType = z.union([frame, text, rectangle, path]).meta({ id: "node" });

const variable = z.union([
  z.strictObject({ type: z.literal("color"), value: z.string().regex(/^#(?:[\da-fA-F]{2}){3,4}$/) }),
  z.strictObject({ type: z.literal("string"), value: z.string() }),
  z.strictObject({ type: z.literal("number"), value: z.number() }),
]);

export const penSchema = (): object =>
  z.toJSONSchema(
    z
      .strictObject({
        version: z.string(),
        variables: z.record(variableName, variable),
        children: z.array(frame.extend({ x: z.number(), y: z.number(), width: length })).min(1),
      })
      .meta({ title: "A .pen file as Briefsmith writes it" }),
  );
