// Opens .pen files in OpenPencil, offline. Standard input names the font files and the jobs.
// Beside each file go a PNG of each top-level frame and the places of its texts.
import { readFileSync, writeFileSync } from "node:fs";
import { headlessRenderNodes, parsePenFile } from "@open-pencil/core/io";
import { fontManager } from "@open-pencil/core/text";

const { fonts, fallbacks, jobs } = JSON.parse(readFileSync(0, "utf8"));
const bytesOf = (file) => new Uint8Array(readFileSync(file)).buffer;
fontManager.setOnlineFontProviders({});
fontManager.setHostFontLoader(async (family, style) => {
  const file = fonts[`${family}|${style}`];
  return file ? bytesOf(file) : null;
});
for (const [family, file] of Object.entries(fallbacks)) {
  fontManager.markLoaded(family, "Regular", bytesOf(file));
  fontManager.setCJKFallbackFamily(family);
}

function textsIn(graph, node, frames) {
  const { width, height, name } = node;
  const rect = { x: (frames[0]?.x ?? 0) + node.x, y: (frames[0]?.y ?? 0) + node.y, width, height, name };
  if (node.type === "TEXT") return [{ ...rect, text: node.text, frames }];
  return graph.getChildren(node.id).flatMap((child) => textsIn(graph, child, [rect, ...frames]));
}

for (const { path, scale } of jobs) {
  // The reader keeps paths by their ids, also from one file to the next.
  const document = JSON.parse(readFileSync(path, "utf8"), (key, value) => (key === "id" ? path + value : value));
  const texts = [];
  for (const [index, child] of document.children.entries()) {
    // The reader lays out the whole canvas for each picture, so it is given one frame at a time.
    const graph = parsePenFile(JSON.stringify({ ...document, children: [child] }));
    const [page] = graph.getPages();
    writeFileSync(`${path}.${index}.png`, await headlessRenderNodes(graph, page.id, [child.id], { scale }));
    texts.push(textsIn(graph, graph.getNode(child.id), []));
  }
  writeFileSync(`${path}.json`, JSON.stringify(texts));
}
