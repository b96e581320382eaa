import { packageFile } from "../../scripts/base/package-files.ts";
import { workspace } from "../support/workspace.ts";

export const GENERATIONS = ["oldest", "middle", "newest"];
export const ACTIVE = "/designs/my work.pen";

/** A stand-in's command, and what it held when it last answered. */
export function standIn(setUp, space = workspace()) {
  space.write("stand-in.json", JSON.stringify({ active: ACTIVE, ...setUp }));
  return {
    command: [process.execPath, packageFile("tests", "push", "stand-in.mjs"), space.path("stand-in.json")],
    state: () => JSON.parse(space.read("stand-in.json.out")),
  };
}

/** Nodes without their ids, which Pencil chooses itself. */
export const treeOf = (nodes) =>
  nodes.map(({ id: _id, children = [], ...rest }) => ({ ...rest, children: treeOf(children) }));

export const nodesIn = (nodes) => nodes.flatMap((node) => [node, ...nodesIn(node.children ?? [])]);

export function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export const HOSTILE = [
  `She said "stop" and 'go' \\ \\" \\n`,
  "one\ntwo\r\nthree\u2028four\u2029five\u0085six\u001b[2J",
  `\`\${Delete("mine")}\``,
  '"}); SetVariables({}, true); Insert(document, {"content":"',
  '"})\nD("mine")\nx=I(document, {"content":"',
  "*/ // </script> $& $1 bs1=wrong Inserted node `wrong` 渡轮 🚢 \ud83d",
  "$--ink",
];

const text = (content, id) => ({ type: "text", id, name: content, content, fill: "$--ink", fontFamily: "$--font" });

/** Two frames and 63 nodes or more, so that parents and children fall into different batches. */
export function documentOf(words = [], prompt = "A ferry at dawn") {
  const cards = Array.from({ length: 20 }, (_, at) => ({
    type: "frame",
    id: `card${at}`,
    name: `Card ${at}`,
    layout: "vertical",
    width: "fill_container",
    fill: [{ type: "gradient", colors: [{ color: "$--paper", position: 0 }] }],
    children: [text(`Title ${at}`, `title${at}`), text(`Body ${at}`, `body${at}`)],
  }));
  const image = { type: "frame", id: "image", name: "Image", metadata: { type: "image-prompt", prompt } };
  const frame = (name, x, children) => ({ type: "frame", id: name, name, x, y: 0, width: 800, children });
  return {
    version: "2.17",
    variables: {
      "--ink": { type: "color", value: "#1a1a1a" },
      "--paper": { type: "color", value: "#fafafa" },
      "--font": { type: "string", value: "Inter" },
    },
    children: [
      frame("First", 0, [image, ...cards]),
      frame(
        "Second",
        900,
        words.map((one, at) => text(one, `w${at}`)),
      ),
    ],
  };
}
