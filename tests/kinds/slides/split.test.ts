import { expect, test } from "vitest";
import { halve } from "../../../scripts/kinds/slides/split.ts";

test("a sub-list that is split goes on under its parent", () => {
  const text = "- Where we live\n  - Austin\n  - Boston\n  - Davis\n  - Dayton";
  expect(halve({ type: "text", text }, "en").map((slide) => slide.text)).toEqual([
    "- Where we live\n  - Austin",
    "- Where we live\n  - Boston\n  - Davis\n  - Dayton",
  ]);
});
