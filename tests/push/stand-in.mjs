// Stands in for Pencil's MCP server. Reads its set-up from the file it is given, and keeps its state in <file>.out.
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { Canvas, must } from "./stand-in-canvas.mjs";

const file = process.argv[2];
const setUp = JSON.parse(readFileSync(file, "utf8"));
const { generation, without = [], fault = {} } = setUp;
const canvas = new Canvas(setUp);
const calls = [];
const kept = setUp.keepsBindings && new Map();
let active = setUp.active;

function save() {
  const state = { ...canvas.state, calls, active, pid: process.pid, words: process.argv.slice(3) };
  writeFileSync(`${file}.part`, JSON.stringify(state));
  renameSync(`${file}.part`, `${file}.out`);
}

/** A tool whose arguments are all required, but those whose type ends in "?". */
const tool = (types, run, description = "") => ({ types, run, description });
const filePath = without.includes("get_editor_state") && generation === "oldest" ? "string?" : "string";
const state = () =>
  active ? `## Currently active editor\n- \`${active}\`\n\nNo nodes are selected.` : "No active editor.";
const readers = {
  get_editor_state: tool({ include_schema: "boolean" }, state),
  get_variables: tool({ filePath }, () => JSON.stringify({ variables: canvas.state.variables })),
  snapshot_layout: tool({ filePath, maxDepth: "number?" }, () => JSON.stringify(canvas.boxes())),
  set_variables: tool({ filePath, variables: "object", replace: "boolean?" }, ({ variables, replace }) => {
    canvas.setVariables(variables, replace);
    return "Variables set.";
  }),
};
const GENERATIONS = {
  oldest: {
    ...readers,
    open_document: tool({ filePathOrTemplate: "string" }, ({ filePathOrTemplate }) => {
      must(filePathOrTemplate === "new", "The stand-in opens no file");
      active = "pencil-new.pen";
      return "Document opened.";
    }),
    batch_design: tool({ filePath, operations: "string" }, ({ operations }) =>
      canvas
        .runLines(operations, ["I", "G"])
        .map((made) => (made && !setUp.hidesIds ? `- Inserted node \`${made[1]}\`` : "Done."))
        .join("\n"),
    ),
  },
  middle: {
    ...readers,
    batch_design: tool(
      { filePath, input: "string" },
      ({ input }) => {
        const made = canvas.runLines(input, ["Insert", "Generate"], without.includes("set_variables"), kept);
        return kept ? "Done." : JSON.stringify({ bindings: Object.fromEntries(made.filter(Boolean)) });
      },
      "Takes one Insert(parent, node) a line.",
    ),
  },
  newest: {
    get_app_state: tool({ include_schema: "boolean", include_canvas_design: "boolean" }, state),
    execute: tool({ filePath, input: "string" }, ({ input }) =>
      ["Done.", ...canvas.runScript(input, setUp.generatesByIdFirst)].join("\n"),
    ),
  },
  unknown: { paint: tool({}, () => "") },
};
const tools = new Map(Object.entries(GENERATIONS[generation]).filter(([name]) => !without.includes(name)));

function listTools({ cursor = "0" } = {}) {
  const listed = [...tools].map(([name, { types, description }]) => ({
    name,
    description,
    inputSchema: {
      type: "object",
      properties: Object.fromEntries(
        Object.entries(types).map(([key, type]) => [key, { type: type.replace("?", "") }]),
      ),
      required: Object.keys(types).filter((key) => !types[key].endsWith("?")),
    },
  }));
  return cursor === "0" ? { tools: listed.slice(0, 1), nextCursor: "1" } : { tools: listed.slice(1) };
}

let matches = 0;
/** Whether this request is the one at which the set-up wants something to go wrong. */
const isFaulty = (line) => fault.on && new RegExp(fault.on).test(line) && ++matches === (fault.nth ?? 1);
const reply = (text, isError) => ({ content: [{ type: "text", text }], isError });

function callTool({ name, arguments: given }) {
  calls.push({ tool: name, arguments: given });
  try {
    const { types, run } = tools.get(name);
    for (const key of Object.keys({ ...types, ...given })) {
      const isFine = key in given ? types[key]?.startsWith(typeof given[key]) : types[key].endsWith("?");
      must(isFine, `Bad argument ${key}`);
    }
    must(!given.filePath || given.filePath === active, "That document is not open");
    return reply(canvas.atomically(() => run(given)));
  } catch (error) {
    return reply(error.stack, true);
  }
}

function answer({ method, params }, mishap) {
  if (mishap === "refuse") return reply("Error: out of memory\n    at grow (editor.js:1:1)", true);
  if (mishap === "grumble") return reply("Failed to execute the operations");
  if (method === "tools/list") return listTools(params);
  if (method === "tools/call") return callTool(params);
  const serverInfo = { name: "stand-in", version: "1" };
  return { protocolVersion: params.protocolVersion, capabilities: { tools: {} }, serverInfo };
}

save();
if (setUp.isStubborn) {
  process.on("SIGTERM", () => {});
  setTimeout(() => {}, 60_000);
}
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line);
  if (request.id === undefined) continue;
  const mishap = isFaulty(line) && fault.does;
  if (mishap === "crash") throw new Error("the editor is gone");
  if (mishap === "interrupt") process.kill(process.ppid, "SIGTERM");
  if (mishap === "hang" || mishap === "interrupt") continue;
  const result = answer(request, mishap);
  if (mishap === "switch") active = "/designs/other.pen";
  save();
  console.log(JSON.stringify({ jsonrpc: "2.0", id: request.id, result }));
}
