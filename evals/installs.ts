// npm run test:install [name …]: installs this checkout's HEAD in every way that the README names, each in an empty folder
// with a scratch home, and makes a page and a deck with it. It needs the npm registry, git, and a few minutes.
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { packageFile } from "../scripts/base/package-files.ts";

const HOST_SECONDS = 60;
/** Claude Code waits 30 seconds for a server's handshake. */
const HANDSHAKE_SECONDS = 5;
const NOBODY = 65_534;

const base = realpathSync(mkdtempSync(join(tmpdir(), "briefsmith Prüfung ")));
const NPM = process.env.npm_execpath ?? "npm";
const registry = spawnSync(process.execPath, [NPM, "config", "get", "registry"], { encoding: "utf8" }).stdout.trim();

/** A user with an empty project, an empty home, and no npm cache. */
class User {
  readonly folder: string;
  readonly env: Record<string, string>;
  uid?: number;

  constructor(name: string) {
    const home = join(base, name, "Zuhause Müller");
    this.folder = join(base, name, "mein Büro");
    for (const folder of [home, this.folder]) mkdirSync(folder, { recursive: true });
    const { PATH = "", SystemRoot, NODE_EXTRA_CA_CERTS } = process.env;
    this.env = {
      PATH,
      HOME: home,
      USERPROFILE: home,
      npm_config_registry: registry,
      ...(SystemRoot && { SystemRoot }),
      ...(NODE_EXTRA_CA_CERTS && { NODE_EXTRA_CA_CERTS }),
    };
    writeFileSync(join(this.folder, "Fähre Plan.md"), readFileSync(packageFile("evals", "stories", "ferry-plan.md")));
  }

  run(command: string, args: string[], cwd: string = this.folder): string {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd,
      env: this.env,
      uid: this.uid,
      gid: this.uid,
      encoding: "utf8",
    });
    if (status !== 0) throw new Error(`${[command, ...args].join(" ")} failed: ${error?.message ?? stderr + stdout}`);
    return stdout;
  }

  npm(...args: string[]): string {
    return this.run(process.execPath, [NPM, ...args]);
  }
}

const sizeOf = (folder: string): number =>
  existsSync(folder)
    ? readdirSync(folder, { withFileTypes: true }).reduce((total, entry) => {
        const path = join(folder, entry.name);
        return total + (entry.isDirectory() ? sizeOf(path) : entry.isFile() ? statSync(path).size : 0);
      }, 0)
    : 0;

function setMode(path: string, isWritable: boolean): void {
  for (const entry of readdirSync(path, { withFileTypes: true }))
    if (entry.isDirectory()) setMode(join(path, entry.name), isWritable);
  chmodSync(path, isWritable ? 0o777 : 0o555);
}

function cloneFor(user: User): string {
  const clone = join(dirname(user.folder), "Quelle für Briefsmith");
  user.run("git", ["-c", "safe.directory=*", "clone", "-q", pathToFileURL(packageFile()).href, clone]);
  return clone;
}

function fromNpm(user: User, what: string): string {
  writeFileSync(join(user.folder, "package.json"), "{}");
  user.npm("install", "--no-audit", "--no-fund", what);
  const use =
    'import { draft } from "briefsmith"; process.exit((await draft("Fähre Plan.md", { out: "library" })).ok ? 0 : 1);';
  user.run(process.execPath, ["--input-type=module", "-e", use]);
  user.npm("exec", "--no", "--", "briefsmith", "themes");
  return join(user.folder, "node_modules", "briefsmith");
}

/** The host is installed once, from npm, unless CLAUDE_PROGRAM names it. Only its offline `plugin` commands are run. */
function claudeProgram(): string {
  const host = new User("host");
  const program = process.env.CLAUDE_PROGRAM ?? join(host.folder, "node_modules", ".bin", "claude");
  if (!existsSync(program))
    host.npm("install", "--prefix", ".", "--no-audit", "--no-fund", "@anthropic-ai/claude-code");
  return program;
}

function asPlugin(user: User, claude: string, marketplace: string): string {
  user.run(claude, ["plugin", "marketplace", "add", marketplace]);
  user.run(claude, ["plugin", "install", "briefsmith@briefsmith"]);
  const [{ installPath }] = JSON.parse(user.run(claude, ["plugin", "list", "--json"]));
  const details = user.run(claude, ["plugin", "details", "briefsmith"]);
  const names = [
    ...readdirSync(packageFile("skills")),
    ...readdirSync(packageFile("agents")).map((name) => name.slice(0, -3)),
  ];
  const missing = names.filter((name) => !details.includes(name));
  if (missing.length) throw new Error(`The host does not list ${missing.join(", ")}.`);
  return installPath;
}

/** Each prepares what is not the user's part, and gives the install itself, which returns the package's folder. */
const WAYS: Record<string, (user: User) => () => string> = {
  tarball(user) {
    const [{ filename }] = JSON.parse(user.npm("pack", "--json", cloneFor(user)));
    return () => fromNpm(user, `./${filename}`);
  },
  "npm git"(user) {
    // npm cannot read a git address with a space in it.
    const bare = join(mkdtempSync(join(tmpdir(), "briefsmith-")), "briefsmith.git");
    user.run("git", ["clone", "-q", "--bare", cloneFor(user), bare]);
    process.on("exit", () => rmSync(dirname(bare), { recursive: true }));
    return () => fromNpm(user, `git+${pathToFileURL(bare).href}`);
  },
  "plugin folder"(user) {
    const [claude, clone] = [claudeProgram(), cloneFor(user)];
    return () => asPlugin(user, claude, clone);
  },
  "plugin git"(user) {
    const [claude, clone, market] = [claudeProgram(), cloneFor(user), join(dirname(user.folder), "Markt")];
    const listing = JSON.parse(readFileSync(join(clone, ".claude-plugin", "marketplace.json"), "utf8"));
    listing.plugins[0].source = { source: "url", url: pathToFileURL(clone).href };
    mkdirSync(join(market, ".claude-plugin"), { recursive: true });
    writeFileSync(join(market, ".claude-plugin", "marketplace.json"), JSON.stringify(listing));
    return () => asPlugin(user, claude, market);
  },
  "read-only"(user) {
    const clone = cloneFor(user);
    setMode(dirname(user.folder), true);
    setMode(clone, false);
    // Root may write anywhere.
    if (userInfo().uid === 0) user.uid = NOBODY;
    chmodSync(base, 0o755);
    return () => clone;
  },
};

const secondsSince = (start: number): number => Math.round((performance.now() - start) / 100) / 10;

/** The first start is the host's: the server as the plugin declares it, asked for a page at once. */
async function pageOverMcp(user: User, root: string): Promise<Record<string, number>> {
  const { args } = JSON.parse(readFileSync(join(root, ".mcp.json"), "utf8")).mcpServers.briefsmith as {
    args: string[];
  };
  const words = args.map((word) => word.replace(/\$\{CLAUDE_PLUGIN_ROOT\}/, () => root));
  const asUser = user.uid
    ? ["--import", `data:text/javascript,process.setgid(${user.uid});process.setuid(${user.uid})`]
    : [];
  const [client, start] = [new Client({ name: "installs", version: "1" }), performance.now()];
  await client.connect(
    new StdioClientTransport({
      command: process.execPath,
      args: [...asUser, ...words],
      cwd: user.folder,
      env: user.env,
    }),
  );
  try {
    await client.listTools();
    const handshake = secondsSince(start);
    const options = { onprogress: () => {}, resetTimeoutOnProgress: true };
    const { isError, content } = await client.callTool(
      { name: "make", arguments: { story: "Fähre Plan.md" } },
      undefined,
      options,
    );
    if (isError || handshake > HANDSHAKE_SECONDS)
      throw new Error(`After a handshake of ${handshake} s: ${JSON.stringify(content)}`);
    return { "handshake s": handshake, "first page s": secondsSince(start) };
  } finally {
    await client.close();
  }
}

async function tryWay(name: string, prepare: (user: User) => () => string): Promise<object> {
  const user = new User(name);
  const install = prepare(user);
  const start = performance.now();
  const root = install();
  const seconds = secondsSince(start);
  if (name.startsWith("plugin") && seconds >= HOST_SECONDS) throw new Error(`The install took ${seconds} s.`);
  const times = await pageOverMcp(user, root);
  user.run(process.execPath, [
    join(root, "scripts", "briefsmith.mjs"),
    "make",
    "Fähre Plan.md",
    "--as",
    "slides",
    "--to",
    "html,pptx,pdf",
  ]);
  for (const ending of ["web.html", "slides.html", "slides.pptx", "slides.pdf"])
    if (statSync(join(user.folder, "briefsmith", "Fähre Plan", `fähre-plan-${ending}`)).size < 10_000)
      throw new Error(`The ${ending} is nearly empty.`);
  if (name === "read-only" && ["node_modules", ".cache"].some((one) => existsSync(join(root, one))))
    throw new Error("The folder was written to.");
  const home =
    name === "read-only"
      ? join(user.env.HOME ?? "", ".cache")
      : name.startsWith("plugin")
        ? root
        : join(user.folder, "node_modules");
  return { "install s": seconds, ...times, MB: Math.round(sizeOf(home) / 1e6) };
}

async function main(): Promise<void> {
  const rows: Record<string, object> = {};
  for (const [name, prepare] of Object.entries(WAYS).filter(([way]) =>
    process.argv.slice(2).every((word) => way.includes(word)),
  )) {
    rows[name] = await tryWay(name, prepare).catch((error) => {
      console.error(`${name}: ${error.message}`);
      process.exitCode = 1;
      return { failed: true };
    });
  }
  setMode(base, true);
  rmSync(base, { recursive: true });
  console.table(rows);
}

main();
