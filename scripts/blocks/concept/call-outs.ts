// One subject, whole or in parts, with remarks on both sides that point at it.
import { largest, sum } from "../../base/lists.ts";
import { centreOf } from "../../scene/geometry.ts";
import { type Concept, type ConceptNode, childrenOf, type Link } from "./concept.ts";
import {
  bow,
  type ConceptLayout,
  cardOf,
  edgeAt,
  type Form,
  type Plan,
  portOf,
  roundOutlineOf,
  type Tile,
  tileAt,
} from "./figure.ts";
import { type Lettering, largestOf } from "./lettering.ts";
import { bricks, type Cluster, framed, single } from "./pieces.ts";

/** The subject is the first node, and each link leads from a remark to it or to one of its parts. */
export const callOutForms = (concept: Concept): Form[] => [
  { merit: 1, plan: (lettering) => planOf(concept, lettering) },
];

function subjectOf(concept: Concept, lettering: Lettering): Cluster {
  const { em } = lettering;
  const subject = concept.nodes[0] as ConceptNode;
  const groups = [subject.id];
  const parts = childrenOf(concept, subject.id).map((part) =>
    cardOf(concept, part, { depth: 1, groups, outline: "box" }),
  );
  if (parts.length) {
    const size = largestOf(parts.map((part) => lettering.sizeOf(part)));
    const rows = parts.map((part) => [single(part, { ...size, height: Math.max(size.height, 3.2 * em) })]);
    const frame = cardOf(concept, subject, { role: "frame", outline: "box", scale: 1.08, groups });
    return framed(frame, bricks(rows, { width: 0, height: 0.6 * em }), lettering);
  }
  const scale = subject.label.text.length <= 6 ? 3 : 1.35;
  const card = cardOf(concept, subject, { role: "head", scale, outline: subject.outline ?? roundOutlineOf(subject) });
  const { width, height } = lettering.sizeOf(card, Math.min(9, lettering.measure));
  const side = Math.max(width, height, 9 * em);
  return single(card, { width: side, height: card.outline === "ellipse" ? side : Math.max(height, 6 * em) });
}

/** Middles in this order, as near to their wishes as their heights allow, and on average at them. */
function stacked(wishes: number[], heights: number[]): number[] {
  const middles: number[] = [];
  for (const [index, wish] of wishes.entries()) {
    const least = (middles.at(-1) ?? -Infinity) + ((heights[index - 1] ?? 0) + (heights[index] ?? 0)) / 2;
    middles.push(Math.max(wish, least));
  }
  return middles.map((middle) => middle - (sum(middles) - sum(wishes)) / wishes.length);
}

function planOf(concept: Concept, lettering: Lettering): Plan {
  const { em } = lettering;
  const subject = subjectOf(concept, lettering);
  const held = subject.tilesIn({ ...subject, x: -subject.width / 2, y: -subject.height / 2 });
  const targetOf = ({ to }: Link): Tile => held.find(({ id }) => id === to) as Tile;
  // A remark on the whole points at the frame's title.
  const aimOf = (target: Tile): number =>
    target.role === "frame" ? target.rect.y + 1.4 * em : centreOf(target.rect)[1];
  const remarks = concept.links
    .toSorted((a, b) => aimOf(targetOf(a)) - aimOf(targetOf(b)))
    .map((link) => {
      const node = concept.nodes.find(({ id }) => id === link.from) as ConceptNode;
      const card = cardOf(concept, node, { role: "bare", outline: "box" });
      return { link, card, target: targetOf(link), size: lettering.sizeOf(card) };
    });
  const wings = [0, 1].map((side) => {
    const own = remarks.filter((_, index) => index % 2 === side);
    const heights = own.map(({ size }) => size.height + (subject.isFrame ? 1 : 2.6) * em);
    const middles = stacked(
      own.map(({ target }) => aimOf(target)),
      heights,
    );
    return { own, middles, width: largestOf(own.map(({ size }) => size)).width };
  });
  const reach = largest(
    wings.flatMap(({ own, middles }) => own.map(({ size }, at) => Math.abs(middles[at] ?? 0) + size.height / 2)),
  );
  const height = Math.max(subject.height, 2 * reach);
  const gap = Math.max(2.6 * em, height * 0.12);
  const used = wings.filter(({ own }) => own.length);
  const width = subject.width + sum(used.map((wing) => wing.width + gap));
  return {
    width,
    height,
    figureIn(whole) {
      const figure: ConceptLayout = { tiles: [...held], lines: [] };
      const inner = subject.width / 2 + gap + Math.min(2.5 * em, (whole - width) / Math.max(1, used.length));
      for (const [side, { own, middles }] of wings.entries()) {
        const [outward, inward] = side ? (["right", "left"] as const) : (["left", "right"] as const);
        for (const [index, { link, card, target, size }] of own.entries()) {
          const x = (side ? 1 : -1) * (inner + size.width / 2);
          const tile = tileAt({ ...card, align: inward }, [x, middles[index] ?? 0], size);
          const peers = own.filter((other) => other.target === target);
          const share = ((2 * peers.findIndex((peer) => peer.link === link) + 1) / peers.length - 1) * 0.85;
          const [edge, level] = edgeAt(target, outward, target.role === "frame" ? 0 : share);
          const tip = [edge, target.role === "frame" ? aimOf(target) + share * em : level] as const;
          const start = portOf(tile.rect, inward);
          // Inside a frame an arrow runs level, so that it keeps clear of the other parts.
          const points = subject.isFrame ? bow(start, tip) : bow(tip, start).reverse();
          figure.tiles.push(tile);
          figure.lines.push({ ...link, sides: [inward, outward], points, isCurved: true });
        }
      }
      return figure;
    },
  };
}
