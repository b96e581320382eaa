// Takumi balances lines when it draws, but not when it measures.
import { box } from "./build.ts";
import type { Placed } from "./placed.ts";
import { textsIn } from "./spill.ts";
import type { Typesetter } from "./typesetter.ts";

const SHARES = Array.from({ length: 17 }, (_, step) => 1 - step * 0.03);

/** Gives each balanced text of a page, in place, the lines that it has in the narrowest box that adds none. */
export async function balance(page: Placed, typesetter: Typesetter): Promise<Placed> {
  const texts = textsIn(page).filter(
    ({ node, height }) => node.style.lines === "balance" && height > 1.8 * (node.style.size as number),
  );
  if (!texts.length) return page;
  const trials = texts.map(({ node, width }) =>
    box(
      {},
      SHARES.map((share) => ({ ...node, style: { ...node.style, width: width * share, rigid: true } })),
    ),
  );
  const { children } = await typesetter.place(box({}, trials));
  for (const [index, text] of texts.entries()) {
    const hangs = (text.node.style.size as number) * 0.35;
    const holds = ({ height, width, runs }: Placed): boolean =>
      height <= text.height + 1 && runs.every((run) => run.x + run.width <= width + hangs);
    text.runs = children[index]?.children.findLast(holds)?.runs ?? text.runs;
  }
  return page;
}
