import type { Story } from "../story.ts";
import { isJson, Json } from "./json.ts";
import type { Portfolio } from "./portfolio.ts";
import type { Scale } from "./scoring.ts";
import { readSolutionTable } from "./solution-table.ts";
import { readValueModel } from "./value-model.ts";

/** The solutions that a story lists; undefined for prose. `scale` is that of its scores, where the user has stated one. */
export const readPortfolio = (story: Story, scale?: Scale): Portfolio | undefined =>
  isJson(story.path, story.body)
    ? readValueModel(Json.parse(story.body, story.path), story.path, scale)
    : readSolutionTable(story, scale);
