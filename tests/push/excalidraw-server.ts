// The real mcp-excalidraw-server, with its canvas on a free loopback port and its files in a scratch folder.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { vi } from "vitest";
import { READERS } from "../support/readers.ts";
import { workspace } from "../support/workspace.ts";

const BIN = join(READERS, "node_modules/mcp-excalidraw-server/dist/bin.js");

async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** The canvas server is started by `start` or by the MCP server, binds the host of the URL, and runs until `stop`. */
export async function realServer() {
  const url = `http://127.0.0.1:${await freePort()}`;
  const folder = workspace();
  const home = folder.path();
  // A push hands its own environment to the server.
  for (const name of ["HOME", "XDG_STATE_HOME", "LOCALAPPDATA", "EXCALIDRAW_EXPORT_DIR"]) vi.stubEnv(name, home);
  vi.stubEnv("LOG_FILE_PATH", join(home, "server.log"));
  vi.stubEnv("EXPRESS_SERVER_URL", url);
  const control = (verb) => promisify(execFile)(process.execPath, [BIN, verb, "--url", url]);
  const api = async (path, body?) => {
    const headers = { "content-type": "application/json", connection: "close" };
    const request = { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) };
    return (await fetch(`${url}/api/${path}`, request)).json();
  };
  return {
    url,
    api,
    /** The only one in which the server reads and writes files. */
    folder,
    command: [process.execPath, BIN],
    elements: async () => (await api("elements")).elements,
    /** Sets the canvas the way the editor does, which takes any kind of element. */
    draw: (elements) => api("elements/sync", { elements }),
    start: () => control("start"),
    async stop() {
      await control("stop");
      vi.unstubAllEnvs();
    },
  };
}

/** Elements without what the server notes on each. */
export const unstamped = (elements) =>
  elements.map(({ version, createdAt, updatedAt, syncedAt, source, ...rest }) => rest);
