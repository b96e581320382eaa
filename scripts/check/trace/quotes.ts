import { best, groupBy } from "../../base/lists.ts";
import type { Sentence, Story } from "../../story/story.ts";
import { detectLanguage } from "../../text/language.ts";
import { bareWords, keywords, sharedCount, shorten } from "../../text/words.ts";
import type { Verdict } from "./evidence.ts";

const CUT = /\s*[[(]?(?:…+|\.{3}|\. \. \.)[\])]?\s*/;
const DENIAL = / (?:not|never|no|\w+n'?t|nicht|nie|kein\w*|不|没|未)(?<!(?:[aeiu]nt|ount|oint)) /;
// "…," she said, "…" is one utterance.
const INTERRUPTION = /(?<=[,.!?，。！？]["”“]|["”“],)\s*[^"“”„]{2,160}?[,.:，。]\s*(?=["“„])/g;

interface Paragraph {
  sentences: Sentence[];
  /** Its bare words, as written and with what interrupts a quotation left out. */
  versions: string[];
}

/** Finds quotations in a story, word for word. */
export class QuoteFinder {
  private readonly paragraphs: Paragraph[];

  constructor(private readonly story: Story) {
    this.paragraphs = [...groupBy(story.sentences, (sentence) => sentence.group).values()].map((sentences) => {
      const text = sentences.map((sentence) => sentence.text).join(" ");
      const versions = [text, text.replace(INTERRUPTION, " "), text.replace(/\[[^\]]*\]/g, " ")];
      return { sentences, versions: [...new Set(versions)].map((version) => ` ${bareWords(version)} `) };
    });
  }

  trace(quote: string, language: string, speaker?: string): Verdict {
    const cuts = [quote.split(CUT), quote.split(new RegExp(`${CUT.source}|\\[[^\\]]*\\]`))].map((pieces) =>
      pieces.map(bareWords).filter(Boolean),
    );
    for (const pieces of cuts) {
      for (const { sentences, versions } of this.paragraphs) {
        const omitted = versions.map((version) => omissions(pieces, version)).find(Boolean);
        if (!omitted) continue;
        const opening = pieces[0]?.slice(0, 24) ?? "";
        const sentence = sentences.find((one) => bareWords(one.text).includes(opening)) ?? (sentences[0] as Sentence);
        return this.judge(sentence, omitted, speaker);
      }
    }
    const tongue = detectLanguage(quote) ?? language;
    if (language !== this.story.language && tongue !== this.story.language) {
      const message = `"${shorten(quote, 50)}" seems to be translated, so it cannot be compared with the story.`;
      return {
        status: "doubtful",
        problem: {
          rule: "quote-doubtful",
          message,
          fix: "Check it by eye and say that it is translated, or quote the original.",
        },
      };
    }
    const words = keywords(quote);
    const near = best(
      [...this.story.quotations, ...this.story.sentences],
      (one) => sharedCount(words, keywords(one.text)) || -Infinity,
    );
    const fix = `${near ? `Line ${near.line} has: "${shorten(near.text, 200)}" ` : ""}Copy the story's words, marking a cut with …, or say it without quotation marks.`;
    return {
      status: "untraced",
      problem: { rule: "quote-untraced", message: `The story does not have the words "${shorten(quote, 70)}".`, fix },
    };
  }

  private judge(sentence: Sentence, omitted: string[], speaker: string | undefined): Verdict {
    const source = { line: sentence.line, sentence: shorten(sentence.text, 400) };
    const doubt = (message: string, fix: string): Verdict => ({
      status: "doubtful",
      source,
      problem: { rule: "quote-doubtful", message, fix },
    });
    if (omitted.some((words) => words.length < 24 && DENIAL.test(words))) {
      return doubt(
        `The cut leaves out a denial in line ${source.line} of the story.`,
        "Keep the words that the meaning depends on.",
      );
    }
    const named = this.story.quotations.find((quotation) => quotation.sentences.includes(sentence))?.speaker;
    const words = keywords(speaker ?? "");
    const nearby = this.story.sentences
      .filter((other) => !named || other.group === sentence.group)
      .map((other) => other.text);
    const known = keywords(
      [
        named,
        ...nearby,
        ...this.story.quotations.filter((one) => one.sentences.includes(sentence)).map((one) => one.role),
      ].join(" "),
    );
    if (words.size && sharedCount(words, known) < words.size / 2) {
      return doubt(
        named ? `The story gives these words to ${named}, not to ${speaker}.` : `The story does not name ${speaker}.`,
        "Name the speaker as the story does, or leave author_name out.",
      );
    }
    return { status: "traced", source };
  }
}

/** What lies between the pieces, if the text has them all in order. */
function omissions(pieces: string[], text: string): string[] | undefined {
  const between: string[] = [];
  let from = 0;
  for (const [index, piece] of pieces.entries()) {
    const at = text.indexOf(` ${piece} `, from);
    if (at < 0) return undefined;
    if (index) between.push(text.slice(from, at + 1));
    from = at + piece.length + 1;
  }
  return between;
}
