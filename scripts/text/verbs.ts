// Enough grammar to tell a claim from a topic, and a call from a label, in English and German.
import { hasHan } from "./language.ts";
import { wordCount } from "./words.ts";

const set = (words: string): Set<string> => new Set(words.split(/\s+/));

const HELPING =
  set(`is are was were am has have had do does did will would can could should must may might cannot won't don't doesn't
  didn't isn't aren't wasn't weren't can't we're we've we'll we'd it's that's there's they're they've you're you'll i'm i've`);
const IRREGULAR =
  set(`became began bought broke brought built came caught chose drew drove fell felt found gave got grew held kept knew
  led left lost made meant met paid ran rose said sank sat saw sent shrank sold spent spoke stood taught thought told took went won wrote`);
const PLAIN =
  set(`accept add agree allow answer apply approve arrive ask avoid beat become begin believe book borrow break bring build buy
  calculate call carry catch cause change check choose claim close come commit compare confirm connect contact continue cost cover create cut decide
  deliver depend discover discuss do donate double download draw drive drop earn email enable end evaluate exceed expect explain explore face fail fall feel fill find finish
  fit fix follow fund gain get give go grow halve happen hear help hide hold hope improve include increase install invest join keep know lack launch
  lead learn leave let lift like listen live look lose love lower make matter mean measure meet miss move need offer open order own pass pay plan prefer
  prevent produce protect prove provide put raise reach read receive recommend reduce register remain remove replace reply report request require reserve
  return review rise run save say schedule see seem sell send serve set share show shrink sign sit slow solve speak spend stand start stay stop subscribe
  suggest support switch take talk teach tell test think travel trust try turn understand use visit vote wait walk want watch win work write`);
const BEFORE_NOUN = /^(?:the|a|an|our|their|its|your|of|to|for|in|on|at|with|by|this|that|and|&|new|key|next|how)$/;

const GERMAN_FINITE =
  set(`ist sind war waren hat haben hatte hatten wird werden wurde wurden kann können konnte konnten muss müssen musste soll
  sollen sollte sollten will wollen darf dürfen gibt gab bedarf stieg stiegen sank sanken fiel fielen wuchs wuchsen kam kamen blieb blieben lag lagen
  ging gingen fand fanden begann entstand galt nahm stand betrug verlor bin gilt`);
const GERMAN_NOT_VERB =
  /^(?:nicht|mit|seit|jetzt|erst|oft|fast|gut|weit|selbst|dort|samt|laut|statt|zuletzt|insgesamt|damit|bereit|direkt|acht|den|einen|[a-zäöü]*(?:gegen|zwischen|neben|wegen|oben|unten|allen|diesen|keinen|ihren|seinen|unseren|vielen|sieben|zusammen))$/;

const wordsOf = (text: string): string[] => text.replaceAll("’", "'").match(/[\p{L}\d][\p{L}\d'*&%-]*/gu) ?? [];
const plainForm = (word: string): string =>
  [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")].find((form) => PLAIN.has(form)) ??
  "";

/** The index of the first word that looks like a clause's verb, or -1. */
function verbIndex(words: string[], language: string): number {
  return words.findIndex((written, index) => {
    const word = written.toLowerCase().replaceAll("’", "'");
    if (language === "de") {
      const isAdjective =
        /en$/.test(word) &&
        /^(?:de[mnrs]|die|das|im|am|zum|zur|vom|eine[mnrs]|mit|von|in|für|zu|bei|auf|unsere[mnr]?)$/i.test(
          words[index - 1] ?? "",
        );
      return (
        GERMAN_FINITE.has(word) ||
        (index > 0 && word === written && /(?:t|en|ern|eln)$/.test(word) && !GERMAN_NOT_VERB.test(word) && !isAdjective)
      );
    }
    if (HELPING.has(word)) return true;
    const before = words[index - 1]?.toLowerCase();
    return (
      !!before &&
      !BEFORE_NOUN.test(before) &&
      (IRREGULAR.has(word) || /[a-z]{2}[^e]ed$|^used$|^agreed$/.test(word) || !!plainForm(word))
    );
  });
}

/** Whether words say something, as far as can be told. In a language that we do not know, length decides. */
export function isClause(text: string, language: string): boolean {
  if (hasHan(text) || (language !== "en" && language !== "de")) return wordCount(text) >= 5;
  const words = wordsOf(text);
  return (
    words.length >= 3 && (verbIndex(words, language) >= 0 || (language === "en" && !!opensWithVerb(text, language)))
  );
}

/** Whether a call to action is built on a verb: "Book a call", "Termin buchen". Undefined in other languages. */
export function opensWithVerb(text: string, language: string): boolean | undefined {
  const words = wordsOf(text);
  const first = words[0]?.toLowerCase() ?? "";
  if (language === "en") return PLAIN.has(first) || /^(?:let's|let)$|(?:ise|ize|ify|ate)$/.test(first);
  if (language !== "de") return undefined;
  const isImperative =
    /^(?:jetzt|komm|mach|meld|schreib|schau|lies|sprich|werde?|hilf|nimm|teste|starte|lade|entdecke|erfahre|sichere)(?:e?t|e)?$/.test(
      first,
    );
  return (
    isImperative ||
    words[1] === "Sie" ||
    /^\p{Ll}.*[elr]n$/u.test(words.at(-1) ?? "") ||
    (words.length === 1 && /en$/.test(first))
  );
}
