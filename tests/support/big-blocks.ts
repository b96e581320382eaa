import { valueModel } from "../../evals/value-models.ts";
import { packageFile } from "../../scripts/base/package-files.ts";
import { readText } from "../../scripts/base/read-text.ts";
import { draft } from "../../scripts/verbs/draft.ts";
import { examine } from "../../scripts/verbs/examine.ts";
import { workspace } from "./workspace.ts";

export const BIG_BLOCK = packageFile("libraries", "examples", "big-block-brief.md");

/** Drafts a source of this name. `examined` looks at the brief again, after an edit if one is given. */
export async function drafted(name, content, options = {}) {
  const space = workspace({ [name]: typeof content === "string" ? content : JSON.stringify(content, null, 2) });
  const result = await draft(space.open(name), { as: "big-block", ...options });
  const file = readText(result.brief);
  const examined = (edit = (text) => text, overrides = {}) => examine({ ...file, text: edit(file.text) }, overrides);
  return { ...space, result, file, examined };
}

export const draftedModel = (shape, options?) => drafted("model.json", valueModel(shape), options);

export const dataOf = ({ brief }, name) => brief.units.filter((unit) => unit.name === name).map(({ data }) => data);
export const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);
