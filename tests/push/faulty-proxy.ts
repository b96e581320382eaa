// Stands in front of an MCP server and breaks chosen calls. One server serves every push, as each start takes a second.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { createInterface } from "node:readline";

const RELAY = `const socket = require("node:net").connect(Number(process.argv[1]), "127.0.0.1");
process.stdin.pipe(socket).on("close", () => process.exit()).pipe(process.stdout);`;

const SPOILERS = {
  "lose an element": (scene) => scene.elements.pop(),
  "lose the pictures": (scene) => delete scene.files,
  // The real server clears the canvas before it refuses a frame.
  "hold a frame": (scene) => scene.elements.push({ id: "frame", type: "frame", x: 0, y: 0 }),
};

/** These happen in place of the reply, when the server has done the work. */
const SILENCES = {
  hang: () => {},
  crash: (socket) => socket.destroy(),
  // Emitted, since Windows cannot send a signal that is handled.
  "be interrupted": () => process.emit("SIGHUP"),
};

const REFUSAL = { content: [{ type: "text", text: "Error: out of order" }], isError: true };

export async function faultyProxy([program, ...words]) {
  const server = spawn(program, words, { stdio: ["pipe", "pipe", "ignore"] });
  const ended = once(server, "exit");
  const replies = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  let faults = {};
  let called = [];

  async function relay(request, socket) {
    const tool = request.method === "tools/call" && request.params.name;
    const mishap = !called.includes(tool) && faults[tool];
    if (tool) called.push(tool);
    if (mishap === "refuse")
      return socket.write(`${JSON.stringify({ jsonrpc: "2.0", id: request.id, result: REFUSAL })}\n`);
    if (SPOILERS[mishap]) {
      const scene = JSON.parse(request.params.arguments.data);
      SPOILERS[mishap](scene);
      request.params.arguments.data = JSON.stringify(scene);
    }
    server.stdin.write(`${JSON.stringify(request)}\n`);
    if (request.id === undefined) return;
    const { value } = await replies.next();
    return SILENCES[mishap] ? SILENCES[mishap](socket) : socket.write(`${value}\n`);
  }

  const listener = createServer(async (socket) => {
    for await (const line of createInterface({ input: socket })) await relay(JSON.parse(line), socket);
  }).listen(0, "127.0.0.1");
  await once(listener, "listening");
  return {
    command: [process.execPath, "-e", RELAY, String(listener.address().port)],
    /** Sets what the first call of each tool does. The list that is returned fills with the tools that are called. */
    breaking(next) {
      [faults, called] = [next, []];
      return called;
    },
    async stop() {
      listener.close();
      server.kill();
      await ended;
    },
  };
}
