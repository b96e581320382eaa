// The newest generation runs JavaScript. The scripts read the canvas themselves and hand on what they learn in
// globals, so no call depends on a reply, and the same calls can be printed for an agent to make.

import { isRecord, jsonIn } from "../server.ts";
import type { Design, Dialect } from "./dialect.ts";
import { GAP, imageFrom, literal, type Spelling, sourceOf } from "./operations.ts";

const RENAMED = "briefsmith-renamed";

// The twin of `originBeside` and `nameVariables` in canvas.ts. Only an assignment without const outlives the call.
const preparation = (
  variables: unknown,
): string => `const boxes = Get((node, context) => { context.skipChildren(); return context.bounds; });
bsOrigin = boxes.length ? { x: Math.ceil(Math.max(...boxes.map((box) => box.x + box.width))) + ${GAP}, y: Math.min(...boxes.map((box) => box.y)) } : { x: 0, y: 0 };
const ours = ${literal(variables)};
const theirs = GetVariables().variables || {};
const added = {}, renamed = {}, references = {};
const spelt = (variable) => JSON.stringify([variable.type, variable.value]).toLowerCase();
for (const name of Object.keys(ours)) {
  let free = name;
  for (let n = 2; theirs[free] ? spelt(theirs[free]) !== spelt(ours[name]) : free !== name && ours[free]; n++) free = name + "-" + n;
  if (!theirs[free]) added[free] = ours[name];
  if (free !== name) renamed[name] = free;
  references[name] = "$" + free;
}
if (Object.keys(added).length) SetVariables(added);
bsVariables = references;
Print("${RENAMED} " + JSON.stringify(renamed));`;

export function scriptDialect(
  { document, penFile }: Design,
  target: string | undefined,
  run: (script: string) => Promise<string>,
): Dialect {
  const spelling: Spelling = {
    variable: (name) => (Object.hasOwn(document.variables, name) ? `bsVariables[${literal(name)}]` : undefined),
    place: (axis, value) => `bsOrigin.${axis} + ${value}`,
    image: (url) => imageFrom(penFile, target, url),
  };
  return {
    async prepare() {
      const reply = await run(preparation(document.variables));
      const renamed = jsonIn(new RegExp(`${RENAMED} (\\{.*?\\})`).exec(reply)?.[1] ?? "");
      return isRecord(renamed) ? (renamed as Record<string, string>) : {};
    },
    async insert(batch) {
      const lines = batch.map(
        (one) => `${one.binding} = Insert(${one.parent ?? "document"}, ${sourceOf(one, spelling)});`,
      );
      await run(lines.join("\n"));
    },
    async generate({ binding, prompt }) {
      // Releases differ in the order of the first two arguments.
      await run(`const wish = ${literal(prompt)};
try { Generate("ai", ${binding}, wish); } catch (first) { try { Generate(${binding}, "ai", wish); } catch (second) { throw new Error(first + "; " + second); } }`);
    },
  };
}
