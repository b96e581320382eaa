// npm run generate: writes the files that are made from the source.
import { packageFile } from "../scripts/base/package-files.ts";
import { writeWhole } from "../scripts/base/write-whole.ts";
import { generatedFiles } from "./generated-files.ts";

for (const [path, text] of generatedFiles()) writeWhole(packageFile(path), text);
