// The process that carries out the server's calls, one at a time.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { onStep } from "../base/progress.ts";
import { setClientRoots } from "../base/project.ts";
import { setRemembering } from "../base/remember.ts";
import { isWithin, limitWrites } from "../base/write-limits.ts";
import { checked, settled } from "../verbs/call.ts";
import { type Answer, type Arguments, TOOLS, type Tool } from "./tools.ts";

export interface Job {
  tool: string;
  given: Arguments;
  /** The client's folders; none if it names none. */
  roots: string[];
}

export interface Reply {
  content: ({ type: "text"; text: string } | { type: "image"; data: string; mimeType: string })[];
  structuredContent: Answer["result"];
  isError: boolean;
}

export type WorkerMessage = { step: string } | { reply: Reply; megabytes: number };

/** What a model's API takes. */
const MOST_PICTURE_BYTES = 3_700_000;

const home = process.cwd();

async function answer({ tool, given, roots }: Job): Promise<Answer> {
  const { input, run } = TOOLS[tool] as Tool;
  checked(input, given);
  // A host may start the server anywhere; a relative path then means the user's folder.
  process.chdir(roots.some((root) => isWithin(root, home)) ? home : (roots[0] ?? home));
  const named = [given.story, given.brief].filter((path) => typeof path === "string");
  setClientRoots(roots);
  limitWrites(roots.length ? roots : [home, ...named.map((path) => dirname(resolve(path)))]);
  // What is drawn must not depend on earlier calls, even through which fonts happen to be loaded.
  setRemembering(tool === "check");
  return run(given);
}

export function replyOf({ result, lines, picture }: Answer): Reply {
  const bytes = picture ? readFileSync(picture) : undefined;
  const isShown = bytes && bytes.length <= MOST_PICTURE_BYTES;
  const text = [
    ...lines,
    ...(bytes && !isShown ? ["The picture is too large to return. Open the file, or ask for one `slide`."] : []),
  ].join("\n");
  return {
    content: [
      { type: "text", text },
      ...(isShown ? [{ type: "image" as const, data: bytes.toString("base64"), mimeType: "image/png" }] : []),
    ],
    structuredContent: result,
    isError: !result.ok,
  };
}

/** Resolves when the server has gone. */
export function work(): Promise<void> {
  const send = (message: WorkerMessage): void => void process.send?.(message, () => {});
  onStep((step) => send({ step }));
  // With a handler, a signal waits for the files that are being written.
  process.on("SIGTERM", () => process.exit());
  process.on("message", async (job: Job) => {
    const outcome = await settled(async () => replyOf(await answer(job)));
    const reply = "content" in outcome ? outcome : replyOf({ result: outcome, lines: [outcome.e] });
    send({ reply, megabytes: process.memoryUsage.rss() / 2 ** 20 });
  });
  return new Promise((done) => process.on("disconnect", done));
}
