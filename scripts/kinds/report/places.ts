// Where in its source a visual stands. A place is named by words, not by a line, so that edits elsewhere leave it good.
import { best } from "../../base/lists.ts";
import { flatten, type SourceBlock, textsOf } from "../../story/whole/source-block.ts";
import { plainText, textOf } from "../../text/runs.ts";
import { bareWords, keywords, sharedCount, shorten } from "../../text/words.ts";

export interface PlaceWords {
  section?: string;
  after?: string;
}

/** A place that is gone, or is not the only one of its words. */
export interface Doubt {
  key: keyof PlaceWords;
  message: string;
  fix: string;
}

interface Entry {
  block: SourceBlock;
  text: string;
  /** Between spaces, so that only whole words match. */
  bare: string;
  /** The headings that it stands under, the outermost first. A heading stands under itself. */
  path: Entry[];
}

const LEAST_WORDS = 6;
const MOST_WORDS = 30;

const spaced = (text: string): string => ` ${bareWords(text)} `;
const unnumbered = (bare: string): string => bare.replace(/^(?: \d+)+(?= \S)/, "");
const answersTo = ({ bare }: Entry, name: string): boolean => bare === name || unnumbered(bare) === unnumbered(name);

export class Places {
  private readonly entries: Entry[];

  constructor(blocks: SourceBlock[]) {
    let path: Entry[] = [];
    this.entries = blocks.map((block) => {
      const text = flatten([block]).flatMap(textsOf).map(textOf).join(" ");
      const entry = { block, text, bare: spaced(text), path };
      if (block.type === "heading") entry.path = path = [...path.slice(0, Math.max(0, block.level - 1)), entry];
      return entry;
    });
  }

  /** The block that a visual follows, or none for one that opens the report. With a doubt and no block, the place is gone. */
  find({ section, after }: PlaceWords): { block?: SourceBlock; doubt?: Doubt } {
    const headings = this.entries.filter(
      (entry) => entry.block.type === "heading" && this.isUnder(entry, section, true),
    );
    const wanted = after && [spaced(after), spaced(plainText(after))];
    const holders = wanted ? this.entries.filter(({ bare }) => wanted.some((words) => bare.includes(words))) : [];
    const inside = holders.filter((entry) => this.isUnder(entry, section));
    // Where the heading was renamed, words that stand only once still tell the place.
    const found = after ? (inside.length || headings.length || holders.length > 1 ? inside : holders) : headings;
    const [first, second] = found;
    const key = after ? "after" : "section";
    if (!after && !section) return {};
    if (!first) return { doubt: this.gone(key, after ?? section ?? "", holders) };
    if (!second) return { block: first.block };
    const message = `These words fit line ${first.block.line} of the source, and line ${second.block.line} too. The first is taken.`;
    return {
      block: first.block,
      doubt: { key, message, fix: "Give more words, or the headings above: North > Results." },
    };
  }

  /** The fewest words that name the block in which a line lies, if any do. */
  wordsFor(line: number): PlaceWords | undefined {
    // A picture and the words under it may start in one line.
    const start = this.entries.findLast(({ block }) => block.line <= line)?.block.line;
    const entry = this.entries.find(({ block }) => block.line === start);
    if (!entry) return undefined;
    const own = entry.path.findLast(() => true);
    const isNamesake =
      own && this.entries.some((one) => one !== own && one.block.type === "heading" && answersTo(one, own.bare));
    const section = (isNamesake ? entry.path : entry.path.slice(-1)).map(({ text }) => text).join(" > ") || undefined;
    const pieces = entry === own ? [] : (entry.text.match(/[\u3000-\u9FFF]{1,2}\s*|[^\s\u3000-\u9FFF]+\s*/g) ?? []);
    for (let count = LEAST_WORDS; count <= MOST_WORDS; count += 3) {
      const words = { section, after: pieces.slice(0, count).join("").trim() || undefined };
      const { block, doubt } = this.find(words);
      if (block === entry.block && !doubt) return words;
    }
    return undefined;
  }

  private isUnder({ path }: Entry, section: string | undefined, isItself: boolean = false): boolean {
    if (!section) return !isItself;
    const own = isItself ? path.slice(-1) : path;
    if (own.some((heading) => answersTo(heading, spaced(section)))) return true;
    const names = section.split(" > ").map(spaced);
    const rest = path.reduce((left, heading) => (left[0] && answersTo(heading, left[0]) ? left.slice(1) : left), names);
    return !rest.length && own.some((heading) => answersTo(heading, names.at(-1) ?? ""));
  }

  private gone(key: keyof PlaceWords, words: string, elsewhere: Entry[]): Doubt {
    const wanted = keywords(words);
    const candidates = this.entries.filter(({ block }) => key === "after" || block.type === "heading");
    const near = elsewhere[0] ?? best(candidates, ({ text }) => sharedCount(wanted, keywords(text)) || -Infinity);
    const hint = near ? `The nearest is line ${near.block.line}: "${shorten(near.text, 70)}". ` : "";
    const lack = key === "section" ? "has no heading" : elsewhere.length ? "has, in that section, no" : "no longer has";
    return {
      key,
      message: `The source ${lack} "${shorten(words, 60)}", so this visual has no place.`,
      fix: `${hint}Correct \`section\` and \`after\`, or remove the visual.`,
    };
  }
}
