// The page of a diagram: its claim, its figure and its sources, in even margins.
import { isPresent, largest } from "../../base/lists.ts";
import { compose } from "../../blocks/concept/compose.ts";
import { copiesOf } from "../../blocks/concept/concept.ts";
import { drawFigure } from "../../blocks/concept/draw.ts";
import { SMALLEST, Voices } from "../../blocks/concept/lettering.ts";
import type { Part } from "../../blocks/content.ts";
import type { Copy } from "../../blocks/copy.ts";
import { sourceLine } from "../../blocks/pieces.ts";
import { box, pad, stack } from "../../scene/build.ts";
import { adviceOn } from "../../scene/cut.ts";
import type { Cut } from "../../scene/fit.ts";
import type { BoxNode } from "../../scene/node.ts";
import { Ruler } from "../../scene/ruler.ts";
import type { Page } from "../../scene/scene.ts";
import { spillsOf } from "../../scene/spill.ts";
import { Typesetter } from "../../scene/typesetter.ts";
import { phrasesIn } from "../../text/phrases.ts";
import { EXCALIFONT } from "../../theme/fonts.ts";
import { withFont } from "../../theme/theme.ts";
import { deckScene } from "../deck-scene.ts";
import type { Laid, LayOutTask } from "../kind.ts";
import type { DiagramFront } from "./schema.ts";

const [USUAL_WIDTH, LEAST_WIDTH] = [1056, 720];
const MARGIN = 72;

export async function layOutSheet({ brief, parts, theme: own, meanwhile }: LayOutTask): Promise<Laid> {
  const { language } = brief;
  const isSketched = (brief.front.data as DiagramFront).style !== "clean";
  const theme = isSketched ? withFont(own, EXCALIFONT) : own;
  const typesetter = new Typesetter(theme, language);
  const voices = new Voices(theme, isSketched);
  const part = parts[0] as Part<"concept"> | undefined;
  const concept = part?.block.concept;
  const foot = [part?.note, part && sourceLine({ phrases: phrasesIn(language), language }, part)].filter(isPresent);
  const copies = [part?.headline, part?.subline, ...foot, ...(concept ? copiesOf(concept) : [])].filter(isPresent);
  const learning = new Ruler(typesetter).learn(voices.all(copies));
  await typesetter.started();
  meanwhile();
  const ruler = await learning;

  const composed = concept?.nodes.length ? compose(concept, voices, ruler) : undefined;
  const figure = composed && drawFigure(composed.figure, { theme, isSketched, lettering: composed.lettering });
  const node = pageOf({ ...part, foot, figure }, voices, ruler);
  const sheet = await typesetter.place(node);
  const [width, height] = [Math.ceil(sheet.width), Math.ceil(sheet.height)];
  node.style.height = height;

  const line = part?.unit.line ?? 1;
  const isTangled = !figure && !!concept?.nodes.length;
  // Each box was made to hold its widest word. What seems too wide is the space that hangs at the end of a line.
  const spills = spillsOf(sheet).filter(({ fault }) => fault !== "wide");
  const cut: Cut | undefined = isTangled
    ? { page: line, at: { line, column: 1 }, need: { of: "room" } }
    : adviceOn(sheet, spills, line);
  const page: Page = {
    node,
    title: part?.headline?.text ?? "",
    layout: concept?.type ?? "",
    purpose: "content",
    notes: [],
  };
  const deck = {
    width,
    height,
    pages: [page],
    transition: "none" as const,
    pictures: { scale: 2, of: "sheets" },
    sheet,
    isSketched,
  };
  const scene = deckScene({ brief, parts, theme }, part?.headline, deck, typesetter);
  return { scene, fit: { overflows: [], lines: new Map(), cuts: cut ? [cut] : [] } };
}

function pageOf(
  { headline, subline, foot, figure }: Partial<Pick<Part, "headline" | "subline">> & { foot: Copy[]; figure?: BoxNode },
  voices: Voices,
  ruler: Ruler,
): BoxNode {
  const figureWidth = (figure?.style.width as number | undefined) ?? 0;
  // A large page is seen smaller, so its claim grows with it.
  const zoom =
    Math.max(1, figureWidth / USUAL_WIDTH, ((figure?.style.height as number | undefined) ?? 0) / 1400) ** 0.8;
  const scaled = (size: number): number => Math.round(size * zoom);
  const claimAt = (size: number) => headline && voices.set(headline, "title", scaled(size), { lines: "balance" });
  const room = Math.max(figureWidth, LEAST_WIDTH);
  // A little smaller on one line is better than a word or two on a second.
  const claim = [46, 43, 40].map(claimAt).find((one) => one && ruler.lines(one, room).length === 1) ?? claimAt(42);
  const lead = subline && voices.set(subline, "detail", scaled(23), { color: "muted" });
  const small = foot.map((copy) => voices.set(copy, "detail", scaled(SMALLEST), { color: "muted" }));
  const words = [claim, lead, ...small].filter(isPresent).map((text) => ruler.size(text, 0).width);
  const margin = scaled(MARGIN);
  return box(
    {
      width: Math.ceil(largest([room, ...words])) + 2 * margin,
      padding: pad(margin),
      gap: scaled(52),
      fill: "ground",
      rigid: true,
    },
    [stack(scaled(12), [claim && { ...claim, role: "title" }, lead]), figure, stack(4, small)],
    { surface: "light" },
  );
}
