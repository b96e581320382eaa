#!/usr/bin/env node
// Runs the command line from a fresh clone or an installed plugin, where nothing has been installed or built.
// `--setup` installs the development tools too and bundles again, for `npm test` and after editing the source.
// `--task <file.ts>` does the same and then runs a development script, such as the benchmark.
if (!process.getBuiltinModule) {
  console.error(`briefsmith: Node ${process.version} is too old. Install Node 20.19 or later.`);
  process.exit(2);
}
// Importing a built-in module loads all that it could lazily offer; asking for it does not.
const { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } =
  process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { dirname, join } = process.getBuiltinModule("node:path");
const { fileURLToPath, pathToFileURL } = process.getBuiltinModule("node:url");
const { Script } = process.getBuiltinModule("node:vm");

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const cache = join(root, ".cache");
const lock = join(cache, "lock");
const installing = join(cache, "installing");
const require = createRequire(import.meta.url);
const say = (words) => process.stderr.write(`briefsmith: ${words}\n`);

// An update rewrites package.json or moves git's HEAD, so two stats tell whether the bundle is current.
const stamp = ["package.json", ".git/logs/HEAD"]
  .map((file) => Math.round(statOf(join(root, file))?.mtimeMs ?? 0).toString(36))
  .join("-");
const bundle = join(cache, `build-${stamp}`);

// Short of a book, a run is over before V8's optimisers and helper threads have paid for themselves.
const QUICK_START = [
  "--no-opt --no-parallel-scavenge --no-incremental-marking",
  "--no-wasm-tier-up --no-wasm-dynamic-tiering",
  "--no-regexp-optimization --no-regexp-peephole-optimization",
];

function statOf(path) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function lockIsStale() {
  const age = Date.now() - (statOf(lock)?.mtimeMs ?? Date.now());
  try {
    const owner = Number(readFileSync(lock, "utf8"));
    if (!owner) return age > 5000;
    process.kill(owner, 0);
    return age > 15 * 60_000;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

async function exclusively(work) {
  mkdirSync(cache, { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      if (lockIsStale()) rmSync(lock, { force: true });
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function install(withTools) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const isThere = (name) => require.resolve.paths(name).some((dir) => existsSync(join(dir, name, "package.json")));
  const wanted = Object.keys({ ...dependencies, ...(withTools ? devDependencies : {}) });
  if (wanted.every(isThere) && !existsSync(installing)) return;
  say("installing dependencies, once");
  // The marker outlives an install that was cut short, which leaves packages half there.
  writeFileSync(installing, "");
  const verb = existsSync(join(root, "package-lock.json")) ? "ci" : "install";
  const command = `npm ${verb} --${withTools ? "include" : "omit"}=dev --ignore-scripts --no-audit --no-fund`;
  const { status } = require("node:child_process").spawnSync(command, { cwd: root, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) throw new Error(`\`${command}\` failed. Run it in ${root} to see why.`);
  rmSync(installing);
}

// One CommonJS file, because V8 can keep the compiled form of such a script between runs.
async function compile(entry, folder) {
  const { outputFiles } = await require("esbuild").build({
    entryPoints: [join(root, entry)],
    write: false,
    bundle: true,
    minify: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    external: ["@takumi-rs/core", "takumi-pdf", "fontkit", "subset-font", "hyphen", "@modelcontextprotocol/sdk"],
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl" },
    banner: { js: "(function (require, bundleUrl) {" },
    footer: { js: "})" },
    logLevel: "silent",
  });
  // esbuild leaves other letters in regular expressions; as pure ASCII the file loads faster and takes half the memory.
  const ascii = outputFiles[0].text.replace(
    /[\u0080-\uFFFF]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "main.cjs"), ascii);
}

async function build() {
  say("bundling the source, once");
  const scratch = join(cache, `partial-${process.pid}`);
  await compile("scripts/cli/main.ts", scratch);
  for (const name of readdirSync(cache)) {
    if (name.startsWith("build-")) rmSync(join(cache, name), { recursive: true, force: true });
  }
  renameSync(scratch, bundle);
}

function start(folder) {
  const file = join(folder, "main.cjs");
  if (folder === bundle && !process.argv.slice(3, 6).some((input) => statOf(input)?.size > 150_000))
    process.getBuiltinModule("node:v8").setFlagsFromString(QUICK_START.join(" "));
  // Each verb, kind and format runs other functions, so each keeps a compiled form of its own.
  const verb = /^[a-z]+$/.exec(process.argv[2])?.[0] ?? "other";
  const job = [/slides|presentation/, /big-block|diagram/, /\bpptx\b/, /\bpdf\b/]
    .map((sign) => Number(sign.test(process.argv.slice(3))))
    .join("");
  const compiled = join(folder, `${process.version}-${verb}-${job}.v8`);
  const cachedData = folder === bundle && existsSync(compiled) ? readFileSync(compiled) : undefined;
  const script = new Script(readFileSync(file, "latin1"), { filename: file, cachedData });
  if (folder === bundle && (!cachedData || script.cachedDataRejected)) {
    process.once("exit", () => {
      try {
        writeFileSync(`${compiled}.${process.pid}`, script.createCachedData());
        renameSync(`${compiled}.${process.pid}`, compiled);
      } catch {
        // It only saves time, so a folder that cannot be written is no fault.
      }
    });
  }
  // Commander asks for this module at once and never uses it, and it is among the slowest to load.
  const lazily = (name) =>
    name === "node:child_process" && folder === bundle
      ? new Proxy({}, { get: (_, key) => require(name)[key] })
      : require(name);
  script.runInThisContext()(lazily, pathToFileURL(file).href);
}

const mode = ["--setup", "--task"].find((flag) => flag === process.argv[2]);
try {
  if (mode || !existsSync(bundle)) {
    await exclusively(async () => {
      if (!mode && existsSync(bundle)) return;
      install(!!mode);
      await build();
    });
  }
  if (mode === "--task") {
    await compile(process.argv.splice(2, 2)[1], join(cache, "task"));
    start(join(cache, "task"));
  } else if (!mode) start(bundle);
} catch (error) {
  const denied = ["EACCES", "EPERM", "EROFS"].includes(error.code);
  const cause = denied ? `${root} is not writable. Make it so for the first start.` : error.message;
  const remedy = /MODULE_NOT_FOUND|ENOENT/.test(error.code) ? ` Delete ${cache} and start again.` : "";
  say(`cannot start: ${cause}${remedy}`);
  if (process.argv.includes("--json")) console.log(JSON.stringify({ ok: false, e: cause, findings: [] }));
  process.exitCode = 2;
}
