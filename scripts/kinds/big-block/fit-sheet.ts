// Finds the largest type in which a Big Block fits its paper.
import { best } from "../../base/lists.ts";
import { mayHaveLines } from "../../blocks/big-block/connections.ts";
import type { Sheet } from "../../blocks/big-block/marks.ts";
import { Composer, type Form, type Plan } from "../../blocks/big-block/sheet.ts";
import { walk } from "../../scene/build.ts";
import { magnify } from "../../scene/magnify.ts";
import type { Origin } from "../../scene/node.ts";
import type { Placed } from "../../scene/placed.ts";
import { Ruler } from "../../scene/ruler.ts";
import { spillsOf } from "../../scene/spill.ts";
import type { Typesetter } from "../../scene/typesetter.ts";
import { PAPER, type PaperSize } from "../paper.ts";

const WHOLE: Form = { isDense: false, descriptions: true, namesInLists: true, namesInRoadmap: true };
const TIGHT: Form = { ...WHOLE, isDense: true, namesInLists: false };
const BARE: Form = { ...TIGHT, descriptions: false, namesInRoadmap: false };
const DENSE: Form = { ...WHOLE, isDense: true };
/** What gives way, in this order, when neither of the whole forms fits. */
const REDUCED: Form[] = [TIGHT, { ...TIGHT, namesInRoadmap: false }, { ...TIGHT, descriptions: false }, BARE];
/** Dense blocks have smaller names, so they must fill the page this much better to be chosen. */
const DENSE_MERIT = 0.85;
/** A page that looks no emptier than this needs no rival. */
const FULL_ENOUGH = 0.25;
/** Smaller type is tried too, because it may fill the grid better. */
const SMALLER = [1, 0.97, 0.93, 0.88, 0.82];
const MOST_TRIES = 4;
/** Type stops growing where the page would hold no more than a slide. */
const NARROWEST_PAGE = 1300;
/** Lines are worth their room as long as the type stays this large, beside what it would be without them. */
const LINES_ZOOM = 0.72;
const STEP = 0.03;
const WIDEST_WORD = 380;

interface Choice {
  form: Form;
  plan: Plan;
  zoom: number;
  merit: number;
}

export interface Fitted {
  placed: Placed;
  form: Form;
}

/** In pixels, of which an inch has 96. */
export function pageOf(size: PaperSize): { width: number; height: number } {
  const [height = 0, width = 0] = PAPER[size].map((side) => Math.ceil((side * 96) / 25.4));
  return { width, height };
}

export class SheetFitter {
  private readonly ruler: Ruler;

  constructor(
    private readonly sheet: Sheet,
    private readonly typesetter: Typesetter,
    /** Other work, to be done while a page is measured. */
    private readonly meanwhile: () => void,
  ) {
    this.ruler = new Ruler(typesetter);
  }

  async fit(size: PaperSize): Promise<Fitted | undefined> {
    const roomy = await this.choices(WHOLE, size);
    const isFull = (roomy.plain[0]?.plan.waste ?? 1) <= FULL_ENOUGH;
    const dense = isFull ? undefined : await this.choices(DENSE, size);
    const both = [...roomy.plain, ...(dense?.plain ?? [])].sort((a, b) => b.merit - a.merit);
    let fitted = await this.measured(roomy.lined.length ? roomy.lined : (dense?.lined ?? []), size);
    fitted ??= await this.measured(both, size);
    for (const form of REDUCED) {
      if (fitted) break;
      const { lined, plain } = await this.choices(form, size);
      fitted = (await this.measured(lined, size)) ?? (await this.measured(plain, size));
    }
    return fitted;
  }

  /** By estimate alone, which is enough for advice. */
  async wouldFit(size: PaperSize, isWhole: boolean): Promise<boolean> {
    return !!largestZoom(await this.composerFor({ ...BARE, descriptions: isWhole }, size), size, false);
  }

  /** The widest word that the brief supplies, if it is one that would keep any sheet from fitting. */
  async unbreakable(): Promise<{ field: Origin; word: string; fits: number } | undefined> {
    const texts = (await this.composerFor(BARE, "A0")).pieces.flatMap((piece) => walk(piece));
    const words = texts.flatMap((node) =>
      node.type === "text" && node.origin && node.style.lines !== "none" && node.role !== "title"
        ? this.ruler
            .lines(node, 0)
            .map(({ text, width }) => ({ field: node.origin as Origin, word: text, fits: WIDEST_WORD / width }))
        : [],
    );
    const widest = best(words, ({ fits }) => -fits);
    return widest && widest.fits < 1 ? widest : undefined;
  }

  private async composerFor(form: Form, size: PaperSize): Promise<Composer> {
    const composer = new Composer(this.sheet, this.ruler, { ...form, isLow: form.isDense && /A[23]/.test(size) });
    await this.ruler.learn(composer.pieces);
    return composer;
  }

  /** The pages of one form that fit by estimate, with lines and without, the best-looking first. */
  private async choices(form: Form, size: PaperSize): Promise<Record<"lined" | "plain", Choice[]>> {
    const composer = await this.composerFor(form, size);
    const near = (largest: number, hasLines: boolean): Choice[] =>
      [...new Set(SMALLER.map((share) => Math.max(1, largest * share)))]
        .flatMap((zoom) =>
          [...plansAt(composer, size, zoom, hasLines)].map((plan) => ({
            form,
            plan,
            zoom,
            merit: zoom * (1 - plan.waste) * (form.isDense ? DENSE_MERIT : 1),
          })),
        )
        .sort((a, b) => b.merit - a.merit);
    const plain = largestZoom(composer, size, false);
    if (!plain) return { lined: [], plain: [] };
    const lined = mayHaveLines(this.sheet.map) ? (largestZoom(composer, size, true) ?? 0) : 0;
    return { lined: lined >= plain * LINES_ZOOM ? near(lined, true) : [], plain: near(plain, false) };
  }

  /** The first that measuring bears out. */
  private async measured(choices: Choice[], size: PaperSize): Promise<Fitted | undefined> {
    for (const { form, plan, zoom } of choices.slice(0, MOST_TRIES)) {
      const composed = plan.compose();
      if (!composed) continue;
      const page = magnify(composed, zoom, true);
      Object.assign(page.style, pageOf(size));
      const [placed] = await Promise.all([this.typesetter.place(page), this.typesetter.started().then(this.meanwhile)]);
      if (!spillsOf(placed).length) return { placed, form };
    }
    return undefined;
  }
}

function plansAt(composer: Composer, size: PaperSize, zoom: number, hasLines: boolean): Generator<Plan> {
  const { width, height } = pageOf(size);
  return composer.plans(width / zoom, height / zoom, hasLines);
}

function largestZoom(composer: Composer, size: PaperSize, hasLines: boolean): number | undefined {
  const holds = (zoom: number): boolean => !plansAt(composer, size, zoom, hasLines).next().done;
  if (!holds(1)) return undefined;
  let [fits, fails] = [1, pageOf(size).width / NARROWEST_PAGE];
  while (fails / fits > 1 + STEP) {
    const middle = Math.sqrt(fits * fails);
    if (holds(middle)) fits = middle;
    else fails = middle;
  }
  return fits;
}
