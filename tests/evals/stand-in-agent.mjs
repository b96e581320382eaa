// Stands in for an agent: it says what it was given, and hands in the brief named by its first argument.
import { copyFileSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";

const prompt = readFileSync(0, "utf8");
const [brief, ...rest] = process.argv.slice(2);
console.log(JSON.stringify({ prompt, rest, folder: process.cwd(), files: readdirSync("."), pid: process.pid }));
if (brief === "hang") setInterval(() => {}, 1000);
else if (brief === "fail") process.exitCode = 3;
else {
  const target = /^output_path=(.*)$/m.exec(prompt)[1];
  mkdirSync(dirname(target), { recursive: true });
  copyFileSync(brief, target);
}
