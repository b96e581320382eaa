// The two older generations take one operation a line. A binding lasts for one call, so later calls need the ids.

import { ask, excerpt, PushError, type Server, type Tool, takes, toolOf } from "../server.ts";
import { nameVariables, type Origin, originBeside, variablesIn } from "./canvas.ts";
import type { Design, Dialect } from "./dialect.ts";
import type { Target } from "./open-document.ts";
import { type Insertion, imageFrom, literal, type Spelling, sourceOf } from "./operations.ts";

/** The ids in a reply, which lists the new nodes in order or by their bindings. */
function idsIn(reply: string, batch: Insertion[]): (string | undefined)[] {
  const listed = [...reply.matchAll(/^\W*Inserted node [`"']?([\w:-]*\w)/gm)].map(([, id]) => id);
  if (listed.length === batch.length) return listed;
  return batch.map(
    ({ binding }) => new RegExp(`\\b${binding}[\`"']?\\s*(?::|=|->|→)\\s*[\`"']?([\\w:-]*\\w)`).exec(reply)?.[1],
  );
}

export function lineDialect({ document, penFile }: Design, target: Target, server: Server, tool: Tool): Dialect {
  const filePath = target.path;
  const field = takes(tool, "operations") ? "operations" : "input";
  const manual = JSON.stringify(tool).replaceAll("\\n", " ");
  const [insert, generate] = /\bInsert\(/.test(manual) && !/\bI\(/.test(manual) ? ["Insert", "Generate"] : ["I", "G"];
  const run = (lines: string[]): Promise<string> => ask(server, tool, { filePath, [field]: lines.join("\n") });

  let origin: Origin = { x: 0, y: 0 };
  let names = new Map<string, string>();
  const spelling: Spelling = {
    variable: (name) => (names.has(name) ? literal(`$${names.get(name)}`) : undefined),
    place: (axis, value) => String(origin[axis] + value),
    image: (url) => imageFrom(penFile, filePath, url),
  };

  const inserted = new Map<string, { id?: string; reply: string }>();
  const refer = (binding: string): string => {
    const earlier = inserted.get(binding);
    if (earlier?.id) return literal(earlier.id);
    // Late releases of the middle generation may keep bindings, as the newest does; one that does not will refuse.
    if (earlier && field === "operations")
      throw new PushError(`Cannot find the ids of the new nodes: batch_design said ${excerpt(earlier.reply)}.`);
    return binding;
  };

  async function theirVariables(): Promise<Record<string, unknown> | undefined> {
    const getter = toolOf(server, "get_variables");
    if (getter) return variablesIn(await ask(server, getter, { filePath }));
    return target.isNew ? {} : undefined;
  }

  return {
    async prepare() {
      const layout = toolOf(server, "snapshot_layout");
      if (layout) origin = originBeside(await ask(server, layout, { filePath, maxDepth: 0 }));
      else if (!target.isNew) throw new PushError("Cannot tell where the canvas is free: there is no snapshot_layout.");
      const theirs = await theirVariables();
      names = new Map(Object.entries(nameVariables(document.variables, theirs)));
      const added = [...names].filter(([, free]) => !theirs?.[free]);
      const variables = Object.fromEntries(added.map(([name, free]) => [free, document.variables[name]]));
      const setter = toolOf(server, "set_variables");
      if (added.length)
        await (setter
          ? ask(server, setter, { filePath, variables, replace: false })
          : run([`SetVariables(${literal(variables)})`]));
      return Object.fromEntries([...names].filter(([name, free]) => name !== free));
    },
    async insert(batch) {
      const reply = await run(
        batch.map(
          (one) =>
            `${one.binding}=${insert}(${one.parent ? refer(one.parent) : "document"}, ${sourceOf(one, spelling)})`,
        ),
      );
      const ids = idsIn(reply, batch);
      for (const [at, { binding }] of batch.entries()) inserted.set(binding, { id: ids[at], reply });
    },
    async generate({ binding, prompt }) {
      await run([`${generate}(${refer(binding)}, "ai", ${literal(prompt)})`]);
    },
  };
}
