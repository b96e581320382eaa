// The package's entry for programs. The TypeScript behind it is bundled on the first call.
import { findBundle, load } from "./launcher/bundle.mjs";

let library;

async function open() {
  const bundle = findBundle() ?? (await (await import("./launcher/prepare.mjs")).prepare());
  return load(bundle, "library").exports;
}

const verb =
  (name) =>
  async (...given) => {
    library ??= open().catch((error) => {
      library = undefined;
      throw error;
    });
    return (await library)[name](...given);
  };

export const draft = verb("draft");
export const make = verb("make");
export const check = verb("check");
export const render = verb("render");
