// Flows and containment: each frame lays out what it holds, in layers where that is linked and in rows where not.
import { groupBy } from "../../base/lists.ts";
import { arrange } from "../diagram/arrange.ts";
import { type Concept, type ConceptNode, childrenOf, type Link, lineageOf } from "./concept.ts";
import { cardOf, type Form } from "./figure.ts";
import { type Lettering, largestOf } from "./lettering.ts";
import { bricks, type Cluster, dealt, framed, isBoxy, layered, single } from "./pieces.ts";
import { labelRoom, routed } from "./routing.ts";

/** The nodes of one frame, or of the page. */
interface Level {
  members: { node: ConceptNode; inner?: Level }[];
  /** The links between its members, or between what they hold. */
  links: Link[];
  layers: Map<string, number>[];
  path: string[];
}

interface Shape {
  isAcross: boolean;
  /** From this many frames further in, things run the other way. */
  turnsAt: number;
  bands: number;
  /** Multiplies the gaps, for lines that need more room. */
  air: number;
}

function levelOf(concept: Concept, path: string[]): Level {
  const nodes = childrenOf(concept, path.at(-1));
  const memberOf = (id: string): string => lineageOf(concept, id)[path.length] ?? "";
  const isOwn = (id: string): boolean => nodes.some((node) => node.id === id);
  const links = concept.links
    .map((link) => ({ ...link, from: memberOf(link.from), to: memberOf(link.to) }))
    .filter(({ from, to }) => isOwn(from) && isOwn(to) && from !== to);
  const vertices = nodes.map(({ id }) => ({ id, label: { text: id, line: 0 }, outline: "box" as const }));
  const edges = links.map((link) => ({ ...link, label: undefined }));
  const { layers } = arrange({ type: "flowchart", direction: "LR", vertices, edges, lanes: [] }, Infinity);
  const members = nodes.map((node) => ({
    node,
    inner: childrenOf(concept, node.id).length ? levelOf(concept, [...path, node.id]) : undefined,
  }));
  return { members, links, layers: layers.map(({ places }) => places), path };
}

/** Past frames that stand alone: the level that gives the figure its shape. */
const mainOf = (level: Level): Level => {
  const [only, second] = level.members;
  return only?.inner && !second ? mainOf(only.inner) : level;
};

function pieceOf(concept: Concept, level: Level, main: Level, shape: Shape, lettering: Lettering): Cluster {
  const { em } = lettering;
  const { members, links, path } = level;
  const depth = path.length;
  const isAcross = shape.isAcross !== depth - main.path.length >= shape.turnsAt;
  const cards = members.map(({ node, inner }) =>
    cardOf(
      concept,
      node,
      inner
        ? { role: "frame", outline: "box", depth, groups: [...path, node.id], scale: depth ? 0.9 : 1.08 }
        : { depth: concept.stressed.includes(path.at(-1) ?? "") ? 1 : depth, groups: path },
    ),
  );
  const boxes = cards.filter((card) => card.role === "plain" && isBoxy(card));
  const common = largestOf(boxes.map((card) => lettering.sizeOf(card)));
  // A bare row of low boxes would leave its page a thin strip.
  if (!depth && isAcross && level.layers.length === members.length) common.height = Math.max(common.height, 4.2 * em);
  const pieces = new Map(
    cards.map((card, index): [string, Cluster] => {
      const inner = members[index]?.inner;
      if (inner) return [card.id, framed(card, pieceOf(concept, inner, main, shape, lettering), lettering)];
      return [card.id, single(card, isBoxy(card) ? common : lettering.sizeOf(card))];
    }),
  );
  if (!links.length) {
    const gap = (concept.links.length ? 1.4 * shape.air : 0.7) * em;
    const most = (count: number): number => (isAcross ? (depth > main.path.length ? 3 : 4) : Math.ceil(count / 5));
    const kinds = [...groupBy(pieces.values(), ({ isFrame }) => isFrame).values()];
    const rows = kinds.flatMap((alike) =>
      dealt(alike, level === main && shape.bands > 1 ? Math.ceil(alike.length / shape.bands) : most(alike.length)),
    );
    return bricks(rows, { width: gap, height: gap });
  }
  const label = labelRoom(links, lettering);
  const isFan = level.layers.some((places) => places.size > 1);
  const along = Math.max((isFan ? 3.2 : 2.5) * em, (isAcross ? label.width : label.height) + (isFan ? 24 : 0));
  // Answers leave a question by its tips, and need room to turn there.
  const beside = cards.some(({ outline }) => outline === "diamond") ? 84 : (shape.air > 1 ? 2.2 : 1.5) * em;
  const gap = { along: along * shape.air, across: beside * shape.air };
  const layers = level.layers.map((places) =>
    [...places]
      .sort(([, a], [, b]) => a - b)
      .map(([id, place]): [Cluster, number] => [pieces.get(id) as Cluster, place]),
  );
  const isReversed = level === main && concept.direction === (isAcross ? "RL" : "BT");
  return layered(layers, { isAcross, isReversed, bands: level === main ? shape.bands : 1, gap });
}

function meritOf({ direction }: Concept, main: Level, { isAcross, bands, air }: Shape): number {
  const isStated = !direction || /^[LR]/.test(direction) === isAcross;
  const isChain = main.layers.every((places) => places.size === 1);
  const [first, last] = [main.layers[0], main.layers.at(-1)];
  // Folded once, a chain that returns to its start is a ring.
  const isRing =
    isChain && main.layers.length > 3 && main.links.some((link) => last?.has(link.from) && first?.has(link.to));
  const folding = isRing ? (bands === 2 ? 1 : 0.6) : bands === 1 ? 1 : isChain || !main.links.length ? 0.72 : 0.55;
  return ((isStated ? 1 : 0.6) * (isAcross || direction ? 1 : 0.8) * folding) / air ** 0.5;
}

export function flowForms(concept: Concept): Form[] {
  const top = levelOf(concept, []);
  const main = mainOf(top);
  const steps = main.links.length ? main.layers.length : main.members.length;
  const folds = [1, 2, 3, 4, 5].filter((bands) => bands === 1 || steps >= 2 * bands);
  const runs = [...folds.map((bands) => ({ isAcross: true, bands })), { isAcross: false, bands: 1 }];
  const frames = main.members.flatMap(({ inner }) => inner?.members ?? []);
  const turnings = [...(frames.length ? [1] : []), ...(frames.some(({ inner }) => inner) ? [2] : []), Infinity];
  const airs = concept.links.length ? [1, 1.4, 2.2] : [1];
  const shapes = runs.flatMap((run) =>
    turnings.flatMap((turnsAt) => airs.map((air): Shape => ({ ...run, turnsAt, air }))),
  );
  return shapes.map((shape) => ({
    merit: meritOf(concept, main, shape),
    plan(lettering) {
      const piece = pieceOf(concept, top, main, shape, lettering);
      const tilesIn = (width: number) => piece.tilesIn({ x: 0, y: 0, width, height: piece.height });
      const give = shape.isAcross || !concept.links.length ? undefined : 1.15;
      return { ...piece, give, figureIn: (width) => routed(tilesIn(width), concept.links, lettering, shape.isAcross) };
    },
  }));
}
