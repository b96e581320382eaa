// The flags of `push`, and what it prints.
import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../base/finding.ts";
import { readInput } from "../verbs/input.ts";
import { briefLines } from "../verbs/lines.ts";
import { APPS, type PushOptions, type PushResult, push } from "../verbs/push.ts";
import { placedSentence } from "../verbs/push-pencil.ts";
import { plural } from "../verbs/result.ts";
import type { Session } from "./session.ts";

function seconds(value: string): number {
  if (!(Number(value) > 0 && Number(value) <= 3600))
    throw new InvalidArgumentError("Give a number of seconds, 3600 at most.");
  return Number(value);
}

function pencilLines(result: PushResult): string[] {
  const { calls, e, renamedVariables = {}, imagesRequested } = result;
  if (calls)
    return [
      "Nothing was sent. Make these calls to Pencil's MCP server in order, and stop at the first error.",
      "Go on after the first only if the right document is active, and give its path as filePath in all the others.",
      ...calls.map((call) => JSON.stringify(call)),
    ];
  const renamed = Object.entries(renamedVariables).map(([name, free]) => `${name} is ${free}`);
  return [
    renamed.length ? `To leave the document's own variables alone, ${renamed.join(", ")}.` : "",
    e ?? placedSentence(result),
    imagesRequested && !e ? `Asked for ${plural(imagesRequested, "image")}.` : "",
  ].filter(Boolean);
}

function excalidrawLines({
  calls,
  instructions = [],
  e,
  pushed = 0,
  replaced,
  snapshot,
  backup,
}: PushResult): string[] {
  if (calls) return ["Nothing was sent.", ...instructions, ...calls.map((call) => JSON.stringify(call))];
  if (e) return [e];
  return [
    `Pushed ${plural(pushed, "element")} to the canvas, and read them back unchanged.`,
    replaced
      ? `They replace ${plural(replaced, "element")}, kept in the snapshot "${snapshot}" and in ${backup}.`
      : `The snapshot of the empty canvas is "${snapshot}".`,
  ];
}

function pushLines(result: PushResult, { to }: Pick<PushOptions, "to">): string[] {
  if (!result.files.length) return briefLines(result, "push");
  const drawn = briefLines({ ...result, ok: true }, "push");
  // A warning that the story does not bear the brief out follows the files, and stays the last line.
  const end = drawn.findLastIndex((line) => result.files.some(({ path }) => line.endsWith(path))) + 1;
  return drawn.toSpliced(end, 0, ...(to === "excalidraw" ? excalidrawLines(result) : pencilLines(result)));
}

export function withPushing(command: Command, session: Session): Command {
  return command
    .usage("<briefs...> --to excalidraw|pencil [options] [-- <server command>]")
    .addOption(new Option("--to <app>", "where to push").choices(Object.keys(APPS)).makeOptionMandatory())
    .option("--replace", "Excalidraw: replace a canvas that has content")
    .option("--document <file>", "Pencil: change nothing unless this .pen file is the active document")
    .option("--generate-images", "Pencil: generate an image for each image prompt")
    .option("--timeout <seconds>", "how long to wait for each reply of the server", seconds, 60)
    .option("--strict", "push nothing if there is any error")
    .action(async (operands: string[], options: Omit<PushOptions, "server">) => {
      // Commander drops the --, and without it a second brief could be taken for a program.
      const server = process.argv.includes("--") ? process.argv.slice(process.argv.indexOf("--") + 1) : [];
      const inputs = operands.slice(0, operands.length - server.length);
      if (!inputs.length) throw new InputError("No brief is named.", "Name it before the --.");
      if (process.argv.includes("--") && !server[0])
        throw new InputError("No server command follows the --.", "Give one, or leave the -- out to print the calls.");
      for (const input of inputs)
        await session.run(
          async () => push(await readInput(input), { ...options, server }),
          (result) => pushLines(result, options),
        );
    });
}
