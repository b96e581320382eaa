import { fileURLToPath } from "node:url";
import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import * as protocol from "@modelcontextprotocol/sdk/types.js";
import { once } from "../base/lists.ts";
import { chooseFrom } from "../base/suggest.ts";
import { greeting, lists, promptOf, RESOURCES, skillNames } from "./catalogue.ts";
import { Queue } from "./queue.ts";
import { TOOLS } from "./tools.ts";

/** While a call waits or works, it shows this often that it is alive. */
const HEARTBEAT_MILLISECONDS = 2000;
const ROOTS_TIMEOUT = 10_000;

const LISTS = [
  protocol.ListToolsRequestSchema,
  protocol.ListPromptsRequestSchema,
  protocol.ListResourcesRequestSchema,
  protocol.ListResourceTemplatesRequestSchema,
];

const unknown = (what: string, name: string, names: string[]): Error =>
  new protocol.McpError(protocol.ErrorCode.InvalidParams, `There is no ${what} "${name}". ${chooseFrom(name, names)}`);

/** Serves until standard input ends. */
export async function serve(): Promise<void> {
  const { serverInfo, ...options } = greeting();
  const server = new Server(serverInfo, options);
  const [queue, listed] = [new Queue(), once(lists)];
  for (const schema of LISTS) server.setRequestHandler(schema, ({ method }) => listed()[method] ?? {});

  server.setRequestHandler(protocol.ReadResourceRequestSchema, ({ params: { uri } }) => {
    const resource = RESOURCES.get(uri);
    if (!resource) throw unknown("resource", uri, [...RESOURCES.keys()]);
    return { contents: [{ uri, mimeType: "text/markdown", text: resource.text() }] };
  });

  server.setRequestHandler(protocol.GetPromptRequestSchema, ({ params: { name, arguments: given } }) => {
    if (!skillNames().includes(name)) throw unknown("prompt", name, skillNames());
    return { messages: [{ role: "user", content: { type: "text", text: promptOf(name, given?.request) } }] };
  });

  // Asked for each call, because not every client says when they change.
  const rootsOf = async (): Promise<string[]> => {
    if (!server.getClientCapabilities()?.roots) return [];
    const { roots } = await server.listRoots(undefined, { timeout: ROOTS_TIMEOUT }).catch((error) => {
      if (error.code === protocol.ErrorCode.MethodNotFound) return { roots: [] };
      throw error;
    });
    return roots.map(({ uri }) => fileURLToPath(uri));
  };

  const open = new Set<Promise<unknown>>();
  server.setRequestHandler(protocol.CallToolRequestSchema, async ({ params }, { signal, sendNotification }) => {
    const { name: tool, arguments: given = {} } = params;
    if (!Object.hasOwn(TOOLS, tool)) throw unknown("tool", tool, Object.keys(TOOLS));
    const progressToken = params._meta?.progressToken;
    let [progress, message] = [0, "Waiting for earlier calls"];
    const report = (step: string = message): void => {
      message = step;
      if (progressToken !== undefined)
        sendNotification({
          method: "notifications/progress",
          params: { progressToken, progress: ++progress, message },
        }).catch(() => {});
    };
    const heartbeat = setInterval(report, HEARTBEAT_MILLISECONDS);
    const call = rootsOf().then((roots) => queue.run({ tool, given, roots }, signal, report));
    open.add(call);
    try {
      return { ...(await call) };
    } finally {
      clearInterval(heartbeat);
      open.delete(call);
    }
  });

  const ended = new Promise((done) => process.stdin.once("end", done).once("close", done));
  await server.connect(new StdioServerTransport());
  await ended;
  // A script may pipe its requests in and close; it still gets its answers.
  await new Promise(setImmediate);
  await Promise.allSettled(open);
  await new Promise(setImmediate);
  queue.stop();
}
