// What pushing needs of an MCP server, with no tie to the SDK.

export interface Tool {
  name: string;
  description?: string;
  inputSchema: { properties?: Record<string, object>; required?: string[] };
}

export interface Call {
  tool: string;
  arguments: Record<string, unknown>;
}

export interface Server {
  tools: Tool[];
  /** Resolves to the text of the reply. */
  call(call: Call): Promise<string>;
}

export interface Launch {
  /** The app behind the server, as errors name it. */
  app: string;
  /** The server's program and its arguments. */
  words: string[];
  /** How long to wait for each reply. */
  seconds: number;
}

/** A push that cannot go on. `isUnanswered`: the server may have carried out the last call all the same. */
export class PushError extends Error {
  constructor(
    message: string,
    readonly isUnanswered: boolean = false,
  ) {
    super(message);
  }
}

export const toolOf = (server: Server, name: string): Tool | undefined =>
  server.tools.find((tool) => tool.name === name);

export const takes = (tool: Tool | undefined, argument: string): boolean => !!tool?.inputSchema.properties?.[argument];

/** Calls a tool with those of the values that it takes. Required switches, which come and go by release, are off. */
export function ask(server: Server, tool: Tool, values: Record<string, unknown> = {}): Promise<string> {
  const { properties = {}, required = [] } = tool.inputSchema;
  const given = Object.fromEntries(
    Object.entries(values).filter(([name, value]) => takes(tool, name) && value !== undefined),
  );
  for (const name of required.filter((one) => !(one in given))) {
    if ((properties[name] as { type?: string } | undefined)?.type !== "boolean")
      throw new PushError(`The server's ${tool.name} wants "${name}", for which Briefsmith has no value.`);
    given[name] = false;
  }
  return server.call({ tool: tool.name, arguments: given });
}

/** A server's words as one short line, without the frames of a stack trace. */
export function excerpt(text: string): string {
  const line = text
    .replace(/^\s+at .*$/gm, "")
    .replace(/\s+/g, " ")
    .trim();
  return `"${line.length > 240 ? `${line.slice(0, 240)}…` : line}"`;
}

/** The JSON in a reply, which may have words or a code fence around it. */
export function jsonIn(reply: string): unknown {
  try {
    return JSON.parse(reply.slice(reply.search(/[[{]/), Math.max(reply.lastIndexOf("}"), reply.lastIndexOf("]")) + 1));
  } catch {
    return undefined;
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
