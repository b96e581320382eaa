// Finds the bundle of the source and runs it. A warm start needs nothing else.

// Importing a built-in module loads all that it could lazily offer; asking for it does not.
const { existsSync, readFileSync, statSync } = process.getBuiltinModule("node:fs");
const { createRequire } = process.getBuiltinModule("node:module");
const { dirname, join } = process.getBuiltinModule("node:path");
const { fileURLToPath, pathToFileURL } = process.getBuiltinModule("node:url");
const { Script } = process.getBuiltinModule("node:vm");

export const root = dirname(dirname(dirname(fileURLToPath(import.meta.url))));

export function statOf(path) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

// An update rewrites package.json or moves git's HEAD, so two stats tell whether the bundle is current.
export const bundleName = `build-${["package.json", ".git/logs/HEAD"]
  .map((file) => Math.round(statOf(join(root, file))?.mtimeMs ?? 0).toString(36))
  .join("-")}`;

export const ownCache = join(root, ".cache");

/** For a package that cannot be written to: a folder of the user's, one for each place where it is installed. */
export function userCache() {
  const { BRIEFSMITH_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = XDG_CACHE_HOME || LOCALAPPDATA || join(process.getBuiltinModule("node:os").homedir(), ".cache");
  const place = process.getBuiltinModule("node:crypto").createHash("sha256").update(root).digest("hex").slice(0, 12);
  return join(BRIEFSMITH_CACHE || join(usual, "briefsmith"), place);
}

/** The folder from which the dependencies are looked for. */
export const modulesFor = (cache) => (cache !== ownCache && existsSync(join(cache, "node_modules")) ? cache : root);

export function findBundle() {
  if (existsSync(join(ownCache, bundleName))) return join(ownCache, bundleName);
  const other = join(userCache(), bundleName);
  return existsSync(other) ? other : undefined;
}

/** `wrap` may stand in for what the bundle requires. */
export function load(folder, name, { cachedData, wrap = (require) => require, before } = {}) {
  const filename = join(folder, `${name}.cjs`);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  const url = pathToFileURL(join(modulesFor(dirname(folder)), "package.json")).href;
  const module = { exports: {} };
  before?.(script);
  script.runInThisContext()(wrap(createRequire(url)), module, url, root);
  return module;
}
