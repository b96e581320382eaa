import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { ListRootsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { packageFile } from "../../scripts/base/package-files.ts";

/** The SDK's client on a server of its own. `faults` collects whatever on standard output was not protocol. */
export async function connect({ cwd, roots, launcher = packageFile("scripts", "briefsmith.mjs"), env }) {
  const client = new Client({ name: "test", version: "1" }, { capabilities: roots ? { roots: {} } : {} });
  if (roots)
    client.setRequestHandler(ListRootsRequestSchema, () => ({
      roots: roots.map((root) => ({ uri: pathToFileURL(root).href })),
    }));
  const transport = new StdioClientTransport({
    command: process.execPath,
    args: [launcher, "mcp"],
    cwd,
    env,
    stderr: "ignore",
  });
  const faults = [];
  client.onerror = (error) => faults.push(error.message);
  await client.connect(transport);
  // From here on the client holds each result to its tool's output schema.
  const { tools } = await client.listTools();
  const call = (name, given = {}, options?) => client.callTool({ name, arguments: given }, undefined, options);
  const result = async (...args) => (await call(...args)).structuredContent;
  return { client, tools, call, result, faults, pid: transport.pid };
}
