// A first start installs for longer than a host waits. Until the real server is there, this answers the handshake and the
// lists from their generated copy, and holds everything else back.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root } from "./bundle.mjs";

const LAUNCHER = join(root, "scripts", "briefsmith.mjs");
const REPLAYED = "briefsmith-replayed-handshake";

const send = (message) => process.stdout.write(`${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);

function parse(line) {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}

export function serveEarly() {
  const { protocolVersions, lists, ...greeting } = JSON.parse(
    readFileSync(join(root, "schemas", "mcp-server.json"), "utf8"),
  );
  const held = [];
  let [server, failure, isEnded, waits] = [undefined, undefined, false, 0];

  const take = (message) => {
    const { id, method, params } = message;
    if (method === "initialize") {
      const protocolVersion = protocolVersions.includes(params?.protocolVersion)
        ? params.protocolVersion
        : protocolVersions[0];
      send({ id, result: { protocolVersion, ...greeting } });
      held.push({ ...message, id: REPLAYED });
    } else if (method === "ping" || Object.hasOwn(lists, method)) send({ id, result: lists[method] ?? {} });
    else if (failure && method && id !== undefined) send({ id, error: { code: -32_603, message: failure } });
    else held.push(message);
  };
  createInterface({ input: process.stdin })
    .on("line", (line) => (server ? server.stdin.write(`${line}\n`) : take(parse(line))))
    .on("close", () => {
      isEnded = true;
      // An install that is under way goes on by itself, so that the next start finds it done.
      if (server) server.stdin.end();
      else process.exit();
    });
  const ticking = setInterval(() => {
    for (const progressToken of held.flatMap(({ params }) => params?._meta?.progressToken ?? [])) {
      // Below 1, where the real server's own steps begin.
      const progress = 1 - 1 / (++waits + 1);
      send({ method: "notifications/progress", params: { progressToken, progress, message: "Installing, once" } });
    }
  }, 2000);

  spawn(process.execPath, [LAUNCHER, "--version"], { stdio: ["ignore", "ignore", "inherit"] }).on("close", (code) => {
    clearInterval(ticking);
    if (code !== 0) {
      failure = `Briefsmith could not install itself. Run \`node "${LAUNCHER}" --version\` to see why, then restart the server.`;
      for (const message of held.splice(0)) if (message.id !== REPLAYED) take(message);
      return;
    }
    server = spawn(process.execPath, [LAUNCHER, "mcp"], { stdio: ["pipe", "pipe", "inherit"] });
    server.on("close", (status) => process.exit(isEnded ? 0 : (status ?? 1))).stdin.on("error", () => {});
    createInterface({ input: server.stdout }).on("line", (line) => {
      if (!line.includes(REPLAYED) || parse(line).id !== REPLAYED) process.stdout.write(`${line}\n`);
    });
    for (const message of held) server.stdin.write(`${JSON.stringify(message)}\n`);
  });
}
