// The PDF engine writes only a page's media box, so the others are added as an incremental update (ISO 32000-1, 7.5.6).

export function withPageBoxes(pdf: Buffer, boxes: Record<string, number[]>): Buffer {
  const text = pdf.toString("latin1");
  const previous = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(text)?.[1]);
  const trailer = text.slice(previous, text.indexOf("stream", previous));
  const size = Number(/\/Size (\d+)/.exec(trailer)?.[1]);
  const kept = trailer.match(/\/(?:Root|Info) \d+ 0 R|\/ID\s*\[(?:\([^)]*\)|[^\]])*\]/g) ?? [];
  const pages = [...text.matchAll(/^(\d+) 0 obj\s*<<\/Type\/Page\/(.*)$/gm)];
  if (!size || !pages.length) throw new Error("The PDF's pages could not be found, to mark where they are trimmed.");

  const entries = Object.entries(boxes).map(
    ([name, sides]) => `/${name}[${sides.map((side) => side.toFixed(3)).join(" ")}]`,
  );
  let update = "\n";
  const offsets: [id: number, offset: number][] = [];
  for (const [, id, rest] of pages.toSorted((a, b) => Number(a[1]) - Number(b[1]))) {
    offsets.push([Number(id), pdf.length + update.length]);
    update += `${id} 0 obj\n<</Type/Page${entries.join("")}/${rest}\nendobj\n`;
  }
  const start = pdf.length + update.length;
  offsets.push([size, start]);
  const table = offsets.map(([, offset]) => `01${offset.toString(16).padStart(8, "0")}0000`).join("");
  const index = offsets.map(([id]) => `${id} 1`).join(" ");
  const head = `/Type/XRef/Size ${size + 1}/Prev ${previous}/W[1 4 2]/Index[${index}]/Length ${table.length / 2}${kept.join("")}`;
  return Buffer.concat([
    pdf,
    Buffer.from(`${update}${size} 0 obj\n<<${head}>>\nstream\n`, "latin1"),
    Buffer.from(table, "hex"),
    Buffer.from(`\nendstream\nendobj\nstartxref\n${start}\n%%EOF\n`),
  ]);
}
