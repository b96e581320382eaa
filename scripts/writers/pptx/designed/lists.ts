// Designers draw a list's marks themselves. Where such a mark is a plain dot, dash or sign, it becomes Office's bullet.
import { boundsOf } from "../../../design/outlines.ts";
import { leavesOf, type Mark, type TextMark, textsOf } from "../../../scene/artwork.ts";
import { bottomOf, rightOf } from "../../../scene/geometry.ts";
import { apply, scaleOf } from "../../../scene/matrix.ts";

function bulletFor(sign: Mark, text: TextMark, level: number): TextMark["bullet"] {
  const [first] = text.pieces;
  if (!first || text.bullet || sign === text) return undefined;
  const zoom = scaleOf(text.matrix);
  const [size, [x, baseline], box] = [
    first.span.lettering.size * zoom,
    apply(text.matrix, [first.x, first.baseline]),
    boundsOf(sign),
  ];
  const isBeside = rightOf(box) <= x + 1 && x - box.x < 3 * size && bottomOf(box) > baseline - size && box.y < baseline;
  const place = { level, indent: (x - box.x) / zoom };
  if (!isBeside) return undefined;
  if (sign.kind === "text") {
    const words = sign.spans
      .map((span) => span.text)
      .join("")
      .trim();
    const colour = sign.spans[0]?.lettering.colour;
    return colour && /^[^\p{L}\d\p{Extended_Pictographic}]$/u.test(words)
      ? { ...place, mark: words, colour }
      : undefined;
  }
  if (
    sign.kind !== "shape" ||
    sign.fill?.kind !== "solid" ||
    sign.corner === undefined ||
    box.height > size * 0.7 ||
    box.width > size * 1.2
  )
    return undefined;
  return {
    ...place,
    mark: box.width > 2 * box.height ? "–" : sign.corner === "ellipse" ? "●" : "■",
    colour: sign.fill.colour,
  };
}

/** The same marks without what draws a bullet, and with each item's text knowing of its own. */
export function withBullets(marks: Mark[], level: number = -1): Mark[] {
  return marks.flatMap((mark): Mark[] => {
    if (mark.kind !== "group")
      return (mark.kind === "text" && mark.role === "bullet") || (mark.kind === "shape" && mark.part === "bullet")
        ? []
        : [mark];
    const inner = withBullets(mark.marks, level + Number(!!mark.isList));
    if (!mark.isList) return inner.length ? [{ ...mark, marks: inner }] : [];
    const leaves = leavesOf(inner);
    const changes = new Map<Mark, Mark[]>();
    for (const text of textsOf(inner))
      for (const sign of leaves.length > 200 || changes.has(text) ? [] : leaves) {
        const bullet = changes.has(sign) || changes.has(text) ? undefined : bulletFor(sign, text, level + 1);
        if (bullet) changes.set(sign, []).set(text, [{ ...text, bullet }]);
      }
    const changed = (all: Mark[]): Mark[] =>
      all.flatMap((one) => (one.kind === "group" ? { ...one, marks: changed(one.marks) } : (changes.get(one) ?? one)));
    return [{ ...mark, marks: changed(inner) }];
  });
}
