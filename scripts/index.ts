// The library. library.mjs bundles it on first use, and library.d.mts is what it promises.
import type * as Promised from "./library.d.mts";
import { calls } from "./verbs/call.ts";

export const draft: typeof Promised.draft = calls.draft;
export const make: typeof Promised.make = calls.make;
export const check: typeof Promised.check = calls.check;
export const render: typeof Promised.render = calls.render;
