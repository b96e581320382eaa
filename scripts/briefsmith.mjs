#!/usr/bin/env node
// Runs the command line from a fresh clone or an installed plugin, where nothing has been installed or built.
// `--setup` installs the development tools too and bundles again, for `npm test` and after editing the source.
// `--task <file.ts>` does the same and then runs a development script, such as the benchmark.
if (!process.getBuiltinModule) {
  console.error(`briefsmith: Node ${process.version} is too old. Install Node 20.19 or later.`);
  process.exit(2);
}
const { existsSync, readFileSync, renameSync, writeFileSync } = process.getBuiltinModule("node:fs");
const { join } = process.getBuiltinModule("node:path");
const { findBundle, load, statOf } = await import("./launcher/bundle.mjs");

// Short of a book, a run is over before V8's optimisers and helper threads have paid for themselves.
const QUICK_START = [
  "--no-opt --no-parallel-scavenge --no-incremental-marking",
  "--no-wasm-tier-up --no-wasm-dynamic-tiering",
  "--no-regexp-optimization --no-regexp-peephole-optimization",
];

/** A file in UTF-16 may have one too. */
function mayHaveMarkup(path) {
  try {
    return /(?:```|~~~)\W*(?:html|css|svg)|\0/i.test(readFileSync(path, "latin1"));
  } catch {
    // The verb will say why it cannot be read.
    return true;
  }
}

function start(folder) {
  const verb = /^[a-z-]+$/.exec(process.argv[2])?.[0] ?? "other";
  const words = process.argv.slice(3);
  const inputs = words.filter((input) => statOf(input)?.isFile());
  const isLong = inputs.some((input) => statOf(input).size > 150_000);
  const isDesigned = !isLong && inputs.some(mayHaveMarkup);
  // What is piped in or edited later cannot be looked at now.
  const isUnseen = words.some(
    (word) => /^-$|^--watch/.test(word) || (statOf(word)?.isDirectory() === false && !inputs.includes(word)),
  );
  const isPlain = /^(?:check|render|preview)$/.test(verb) && !isLong && !isDesigned && !isUnseen;
  // Markup makes many small objects that live long, so collecting them early is wasted.
  const flags = isDesigned ? [...QUICK_START, "--semi-space-growth-factor=16"] : QUICK_START;
  if (!verb.startsWith("mcp") && !isLong) process.getBuiltinModule("node:v8").setFlagsFromString(flags.join(" "));
  // Each verb, kind and format runs other functions, so each keeps a compiled form of its own.
  const job = [/slides|presentation/, /big-block|diagram/, /report/, /\bpptx\b/, /\bpdf\b/]
    .map((sign) => Number(sign.test(process.argv.slice(3))))
    .join("");
  const compiled = join(folder, `${process.version}-${verb}-${job}${Number(isDesigned)}${Number(isPlain)}.v8`);
  const cachedData = existsSync(compiled) ? readFileSync(compiled) : undefined;
  const keep = (script) => {
    try {
      writeFileSync(`${compiled}.${process.pid}`, script.createCachedData());
      renameSync(`${compiled}.${process.pid}`, compiled);
    } catch {
      // It only saves time, so a folder that cannot be written is no fault.
    }
  };
  load(folder, isPlain ? "plain" : "main", {
    cachedData,
    before: (script) => (!cachedData || script.cachedDataRejected) && process.once("exit", () => keep(script)),
    // Commander asks for this module at once and never uses it, and it is among the slowest to load.
    wrap: (require) => (name) =>
      name === "node:child_process" ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name),
  });
}

const preparing = () => import("./launcher/prepare.mjs");
const [first] = process.argv.slice(2);
try {
  const bundle = findBundle();
  if (first === "--setup") await (await preparing()).prepare(true);
  else if (first === "--task") load(await (await preparing()).prepareTask(process.argv.splice(2, 2)[1]), "main");
  else if (first === "mcp" && !bundle && process.argv.length === 3)
    (await import("./launcher/early-mcp.mjs")).serveEarly();
  else start(bundle ?? (await (await preparing()).prepare()));
} catch (error) {
  const remedy =
    /MODULE_NOT_FOUND|ENOENT/.test(error.code) && findBundle() ? ` Delete ${findBundle()} and start again.` : "";
  process.stderr.write(`briefsmith: cannot start: ${error.message}${remedy}\n`);
  if (process.argv.includes("--json")) console.log(JSON.stringify({ ok: false, e: error.message, findings: [] }));
  process.exitCode = 2;
}
