// Installs the dependencies and bundles the source, once, even when several processes start together.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { bundleName, modulesFor, ownCache, root, statOf, userCache } from "./bundle.mjs";

const ENTRIES = { main: "scripts/cli/main.ts", library: "scripts/index.ts" };
const EXTERNAL = [
  "@takumi-rs/core",
  "takumi-pdf",
  "fontkit",
  "subset-font",
  "hyphen",
  "unpdf",
  "mammoth",
  "linkedom",
  "@mozilla/readability",
  "@modelcontextprotocol/sdk",
];
/** For a bundle a quarter smaller, which serves briefs that have no markup. */
const WITHOUT_DESIGN = {
  name: "without-design",
  setup: (build) =>
    build.onResolve({ filter: /designed|design-guide|finding-marks/ }, ({ kind, path }) =>
      kind === "import-statement" ? undefined : { path, external: true },
    ),
};
/** npm, pnpm and Yarn each write one of these last. */
const SEALS = [".package-lock.json", ".modules.yaml", ".yarn-integrity", ".yarn-state.yml"];

const say = (words) => process.stderr.write(`briefsmith: ${words}\n`);
const requireFrom = (folder) => createRequire(join(folder, "package.json"));

function writableCache() {
  for (const cache of [ownCache, userCache()]) {
    try {
      mkdirSync(cache, { recursive: true });
      writeFileSync(join(cache, `probe-${process.pid}`), "");
      rmSync(join(cache, `probe-${process.pid}`));
      return cache;
    } catch {
      // The next may do.
    }
  }
  throw new Error(`neither ${root} nor ${userCache()} can be written to. Set BRIEFSMITH_CACHE to a folder that can.`);
}

function isStale(lock) {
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

async function exclusively(lock, work) {
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      if (isStale(lock)) rmSync(lock, { force: true });
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

/** A host stops its own install after a minute, and leaves packages half there. */
function isInstalled(folder, wanted) {
  const own = join(folder, "node_modules");
  const isCutShort =
    existsSync(join(folder, "package-lock.json")) &&
    existsSync(own) &&
    !SEALS.some((name) => existsSync(join(own, name)));
  const isThere = (name) =>
    requireFrom(folder)
      .resolve.paths(name)
      .some((dir) => existsSync(join(dir, name, "package.json")));
  return !isCutShort && wanted.every(isThere);
}

function install(cache, withTools) {
  const manifest = readFileSync(join(root, "package.json"), "utf8");
  const { dependencies, devDependencies } = JSON.parse(manifest);
  const wanted = Object.keys({ ...dependencies, ...(withTools ? devDependencies : {}) });
  const folder = cache === ownCache ? root : cache;
  const isCurrent = modulesFor(cache) === root || readFileSync(join(cache, "package.json"), "utf8") === manifest;
  const marker = join(cache, "installing");
  if (isCurrent && isInstalled(modulesFor(cache), wanted) && !existsSync(marker)) return;
  say("installing dependencies, once");
  writeFileSync(marker, "");
  for (const name of folder === root
    ? []
    : ["package.json", "package-lock.json"].filter((one) => existsSync(join(root, one))))
    writeFileSync(join(folder, name), readFileSync(join(root, name)));
  const verb = existsSync(join(folder, "package-lock.json")) ? "ci" : "install";
  const command = `npm ${verb} --${withTools ? "include" : "omit"}=dev --ignore-scripts --no-audit --no-fund`;
  // Under `npx -g` or an npm script, these would send the install elsewhere.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(?:global|prefix|local_prefix)$/i.test(name)),
  );
  const { status } = spawnSync(command, { cwd: folder, env, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new Error(`\`${command}\` failed. Run it in ${folder} to see why.`);
  rmSync(marker);
}

// CommonJS, because V8 can keep the compiled form of such a script between runs.
async function compile(cache, entries, folder, plugins = []) {
  const modules = modulesFor(cache);
  const { outputFiles } = await requireFrom(modules)("esbuild").build({
    absWorkingDir: root,
    entryPoints: entries,
    outdir: folder,
    outExtension: { ".js": ".cjs" },
    write: false,
    bundle: true,
    minify: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    nodePaths: [join(modules, "node_modules")],
    // The project around an installed package may have settings of its own.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, alwaysStrict: true } },
    external: EXTERNAL,
    plugins,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "bundleUrl", "import.meta.packageRoot": "packageRoot" },
    banner: { js: "(function (require, module, bundleUrl, packageRoot) {" },
    footer: { js: "})" },
    logLevel: "silent",
  });
  mkdirSync(folder, { recursive: true });
  // esbuild leaves other letters in regular expressions; as pure ASCII the file loads faster and takes half the memory.
  for (const { path, text } of outputFiles)
    writeFileSync(
      path,
      text.replace(/[\u0080-\uFFFF]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
    );
}

/** Resolves to the bundle's folder. `anew` bundles whatever is there, and installs the development tools too. */
export async function prepare(anew = false) {
  const cache = writableCache();
  const bundle = join(cache, bundleName);
  await exclusively(join(cache, "lock"), async () => {
    if (!anew && existsSync(bundle)) return;
    install(cache, anew);
    say("bundling the source, once");
    const scratch = join(cache, `partial-${process.pid}`);
    await Promise.all([
      compile(cache, ENTRIES, scratch),
      compile(cache, { plain: ENTRIES.main }, scratch, [WITHOUT_DESIGN]),
    ]);
    for (const name of readdirSync(cache))
      if (name.startsWith("build-")) rmSync(join(cache, name), { recursive: true, force: true });
    renameSync(scratch, bundle);
  });
  return bundle;
}

/** Resolves to a folder with a development script as its bundle. */
export async function prepareTask(entry) {
  const cache = join(await prepare(true), "..");
  await compile(cache, { main: entry }, join(cache, "task"));
  return join(cache, "task");
}
