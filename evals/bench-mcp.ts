// The MCP server in the benchmark: a warm check, and its memory over many calls.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { packageFile } from "../scripts/base/package-files.ts";

const WARMING_CALLS = 10;

export interface WarmServer {
  /** The milliseconds that one call takes. */
  check(): Promise<number>;
  close(): Promise<void>;
}

async function connect(cwd?: string): Promise<{ client: Client; pid: number | null }> {
  const client = new Client({ name: "bench", version: "1" });
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [packageFile("scripts", "briefsmith.mjs"), "mcp"],
    cwd,
  });
  await client.connect(transport);
  return { client, pid: transport.pid };
}

/** A headline changes before each call, as it would while a model mends its brief. */
export async function warmServer(brief: string): Promise<WarmServer> {
  const { client } = await connect();
  const original = readFileSync(brief, "utf8");
  let edits = 0;
  const check = async (): Promise<number> => {
    const word = (edits++).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz".charAt(Number(digit)));
    writeFileSync(brief, original.replace(/^((?:headline|Title): "?)/m, `$1Now ${word} `));
    const start = performance.now();
    const { isError, content } = await client.callTool({ name: "check", arguments: { brief } });
    if (isError) throw new Error(JSON.stringify(content));
    return performance.now() - start;
  };
  for (let call = 0; call < WARMING_CALLS; call++) await check();
  return { check, close: () => client.close() };
}

/** The resident megabytes of the server and its worker, after each 50 of 400 mixed calls, ten at a time. Needs `ps`. */
export async function memoryReport(folder: string): Promise<string> {
  const { client, pid } = await connect(folder);
  const [web, deck] = ["web-brief.md", "presentation-brief.md"];
  const batch: [string, Record<string, unknown>][] = [
    ["check", { brief: web }],
    ["check", { brief: deck }],
    ["render", { brief: web, strict: false }],
    ["preview", { brief: deck, slide: 2 }],
    ["analyze", { story: "story.md" }],
    ["schema", { kind: "slides" }],
    ["check", { brief: "gone.md" }],
    ["render", { brief: web, to: ["docx"] }],
    ["draft", { story: 7 }],
    ["themes", {}],
  ];
  const readings: string[] = [];
  for (let round = 1; round <= 40; round++) {
    await Promise.all(batch.map(([name, given]) => client.callTool({ name, arguments: given })));
    if (round % 5) continue;
    const processes = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" })
      .trim()
      .split("\n")
      .map((line) => line.trim().split(/\s+/).map(Number));
    const megabytes = (column: number): number =>
      Math.round((processes.find((row) => row[column] === pid)?.[2] ?? 0) / 1024);
    readings.push(`${megabytes(0)}+${megabytes(1)}`);
  }
  await client.close();
  return `mcp memory, server+worker in MB, every 50 calls: ${readings.join(" ")}`;
}
