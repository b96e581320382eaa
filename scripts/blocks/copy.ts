// Words to be set, with where they came from.
import type { Origin } from "../scene/node.ts";
import type { Run } from "../text/runs.ts";

/** Words from the brief, or the page's own. */
export interface Copy {
  runs: Run[];
  text: string;
  origin?: Origin;
}
