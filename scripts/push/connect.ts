// Starts an MCP server, speaks to it over stdio, and ends it.
import { setTimeout } from "node:timers/promises";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { type CallToolResult, ErrorCode } from "@modelcontextprotocol/sdk/types.js";
import { packageFacts } from "../base/package-files.ts";
import { type Call, excerpt, type Launch, PushError, type Server, type Tool } from "./server.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A canvas comes back in one reply, pictures and all, which can exceed the SDK's 10 MB. */
const LARGEST_REPLY = 128 * 2 ** 20;

// After a failed handshake the SDK begins to close without waiting, and a second close would return at once.
class Transport extends StdioClientTransport {
  private closing?: Promise<void>;

  override close(): Promise<void> {
    this.closing ??= super.close();
    return this.closing;
  }
}

class Connection implements Server {
  tools: Tool[] = [];
  private readonly client: Client;
  private readonly transport: Transport;
  private readonly ended: Promise<void>;
  private log = "";
  private interrupt = (): void => {};
  private readonly interrupted = new Promise<never>((_, reject) => {
    this.interrupt = (): void => reject(new PushError("The push was interrupted.", true));
  });

  constructor(private readonly launch: Launch) {
    const [command = "", ...args] = launch.words;
    this.client = new Client(packageFacts());
    this.ended = new Promise((resolve) => {
      this.client.onclose = resolve;
    });
    // The user typed this command, so it gets the environment that their shell would give it.
    const env = process.env as Record<string, string>;
    this.transport = new Transport({ command, args, env, stderr: "pipe", maxBufferSize: LARGEST_REPLY });
    this.transport.stderr?.on("data", (chunk: Buffer) => {
      this.log = (this.log + chunk).slice(-4000);
    });
  }

  async open(): Promise<void> {
    for (const signal of SIGNALS) process.on(signal, this.interrupt);
    await this.request("the handshake", (options) => this.client.connect(this.transport, options));
    const seen = new Set<string | undefined>();
    for (let cursor: string | undefined; !seen.has(cursor); ) {
      seen.add(cursor);
      const page = await this.request("tools/list", (options) => this.client.listTools({ cursor }, options));
      this.tools.push(...page.tools);
      cursor = page.nextCursor;
    }
  }

  async call({ tool, arguments: given }: Call): Promise<string> {
    const { content, structuredContent, isError } = (await this.request(tool, (options) =>
      this.client.callTool({ name: tool, arguments: given }, undefined, options),
    )) as CallToolResult;
    const text = content.flatMap((part) => (part.type === "text" ? part.text : [])).join("\n");
    // Not every failure is flagged as one.
    if (isError || /^\W*(?:error|failed|failure)\s*(?::|to\b|during\b)/i.test(text))
      throw new PushError(`The server refused ${tool}: ${excerpt(text)}.`);
    return text || JSON.stringify(structuredContent ?? "");
  }

  async close(): Promise<void> {
    await this.transport.close();
    // The SDK does not wait for a process that it had to kill. The bound is for pipes that a child of it holds open.
    await Promise.race([this.ended, setTimeout(1000, undefined, { ref: false })]);
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
  }

  private async request<Reply>(what: string, send: (options: { timeout: number }) => Promise<Reply>): Promise<Reply> {
    try {
      return await Promise.race([this.interrupted, send({ timeout: this.launch.seconds * 1000 })]);
    } catch (error) {
      throw error instanceof PushError ? error : this.explain(error as Error, what);
    }
  }

  private explain({ code, syscall, message }: Error & { code?: unknown; syscall?: string }, what: string): PushError {
    const { app, words, seconds } = this.launch;
    if (syscall?.startsWith("spawn")) {
      const cause = code === "ENOENT" ? "there is no such program" : `it cannot be run (${code})`;
      return new PushError(
        `Cannot start "${words[0]}": ${cause}. After --, give the program of ${app}'s MCP server and its arguments as separate words.`,
      );
    }
    if (code === ErrorCode.RequestTimeout)
      return new PushError(
        `The server did not answer ${what} within ${seconds} s. See that ${app} is running, or raise --timeout.`,
        true,
      );
    if (this.transport.pid !== null)
      return new PushError(`The server refused ${what}: ${excerpt(message)}.`, typeof code !== "number");
    const lines = this.log.split("\n").filter((line) => /^\S/.test(line));
    const last = lines.findLast((line) => /error|fail/i.test(line)) ?? lines.at(-1);
    return new PushError(`The server ended during ${what}${last ? `, saying ${excerpt(last)}` : ""}.`, true);
  }
}

/** Starts the server with no shell, runs `work` against it, and ends it. */
export async function withServer<Result>(launch: Launch, work: (server: Server) => Promise<Result>): Promise<Result> {
  const connection = new Connection(launch);
  try {
    await connection.open();
    return await work(connection);
  } finally {
    await connection.close();
  }
}
