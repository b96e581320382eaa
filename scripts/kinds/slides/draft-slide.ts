// One idea of the story as a slide: few words on it, and the whole sentences in its notes.
import { isPresent } from "../../base/lists.ts";
import { asBullets, briefly, firstSentences, keyPoints, sentencesOf, unlinked, wordsIn } from "../../draft/brevity.ts";
import { chartFields, isCrowded } from "../../draft/chart-fields.ts";
import type { Point } from "../../draft/idea.ts";
import { headingWords, isChatter, joinSentences, markup, notesOf, opening, trimmed } from "../../draft/wording.ts";
import type { Written } from "../../draft/write-up.ts";
import type { Sentence, Story } from "../../story/story.ts";
import { type Phrases, phrasesIn } from "../../text/phrases.ts";
import { escapeMarkup, plainText } from "../../text/runs.ts";
import { bareWords } from "../../text/words.ts";
import type { Slide } from "./schema.ts";
import type { Drafted } from "./split.ts";

const BULLET_WORDS = 10;
const MOST_CELLS = 6;

export function speakerNotes(said: string[], known: string[], phrases: Phrases): string | undefined {
  const parts = [
    said.length && `>> ${phrases.say}\n${said.join("\n\n")}`,
    known.length && `>> ${phrases.know}\n${known.map((one) => `- ${one}`).join("\n")}`,
  ];
  return parts.filter(Boolean).join("\n\n") || undefined;
}

/** `taken` holds the sentences that slides show, and gains those that this one adds. `turn` varies slides of prose. */
export function slideOf(written: Written, story: Story, taken: Set<Sentence>, turn: number): Drafted {
  const { idea, shows, label, role, headline } = written;
  const phrases = phrasesIn(story.language);
  const isSpoken = (sentence: Sentence): boolean => sentence.origin === "prose" && !isChatter(sentence);
  const spare = idea.about.filter(
    (sentence) => isSpoken(sentence) && !taken.has(sentence) && !shows.includes(sentence),
  );
  const fields = fieldsOf(written, story.language, spare, turn);
  const told = story.sentences.filter((sentence) => shows.includes(sentence) && isSpoken(sentence));
  const paragraphs = [...new Set(told.map(({ group }) => group))].map((group) =>
    joinSentences(told.filter((one) => one.group === group).map((one) => markup(one))),
  );
  const known = (written.material.type === "prose" ? spare : opening(spare, 90)).slice(0, 8);
  for (const sentence of known) taken.add(sentence);
  const chapter = story.chapters[idea.chapter]?.heading;
  const title =
    headline ?? (chapter && wordsIn(chapter.text) <= 10 ? headingWords(chapter) : (label ?? phrases.voices));
  const said = paragraphs.length ? paragraphs : headline ? [headline] : [];
  return {
    title,
    fields: {
      ...fields,
      section_label: label === title || !headline ? undefined : label,
      arc_role: role,
      note: notesOf(shows),
      speaker_notes: speakerNotes(
        said,
        known.map((sentence) => markup(sentence)),
        phrases,
      ),
    },
  };
}

/** A row of figures as one large figure beside the others, if those can be said in a few words each. */
export function withOneLeading({ title, fields }: Drafted): Slide {
  if (fields.type !== "four-quadrants") return fields;
  const { quadrant_1, quadrant_2, quadrant_3, quadrant_4, ...rest } = fields;
  const stats = [quadrant_1, quadrant_2, quadrant_3, quadrant_4].filter(isPresent);
  const lead =
    stats.find(({ number }) => ` ${title} `.includes(` ${number} `)) ?? (/\d/.test(title) ? undefined : quadrant_1);
  const others = stats.filter((stat) => stat !== lead);
  const bullets = others
    .map(({ number, label }) => `**${number}** ${label}`)
    .filter((words) => wordsIn(words) <= BULLET_WORDS);
  if (bullets.length < 2 || others.some(({ sublabel }) => sublabel) || !lead?.number) return fields;
  return {
    ...rest,
    type: "stat-card-with-context",
    hero_stat_box: { ...lead, number: lead.number },
    context_box: { bullets },
  };
}

const numbered = <Item>(name: string, items: Item[]): Record<string, Item> =>
  Object.fromEntries(items.map((item, index) => [`${name}_${index + 1}`, item]));

const quadrants = (items: { label: string; sublabel?: string; number?: string }[], subline?: string): Slide =>
  ({ type: "four-quadrants", subline, ...numbered("quadrant", items) }) as Slide;

function fieldsOf(
  { material, headline = "", subline: lead, body: paragraphs, shows, idea }: Written,
  language: string,
  spare: Sentence[],
  turn: number,
): Slide {
  const subline = lead && wordsIn(lead) <= 28 ? unlinked(lead) : undefined;
  const body = joinSentences(paragraphs);
  /** Details are cut for all points or for none, so that they stay alike. */
  const details = (points: Point[], words: number): (string | undefined)[] => {
    const short = points.map(
      (point) => briefly(point.body, words, language) ?? firstSentences(point.body, words * 1.6),
    );
    return short.filter(Boolean).length >= points.filter((point) => point.body).length - 1 ? short : [];
  };
  const list = (items: string[]): Slide => {
    const bullets = asBullets(items, BULLET_WORDS, language);
    if (bullets) return { type: "bullets", subline, bullets };
    const labels = items.map((item) => trimmed(briefly(item, 18, language) ?? unlinked(item)));
    if (items.length <= MOST_CELLS)
      return quadrants(
        labels.map((words) => ({ label: words })),
        subline,
      );
    return { type: "text", subline, text: labels.join("\n\n") };
  };
  const supporting = [
    ...idea.about.filter((one) => spare.includes(one) || (shows.includes(one) && plainText(body).includes(one.text))),
  ].filter((one) => !bareWords(one.text).includes(bareWords(plainText(headline))));

  switch (material.type) {
    case "chart": {
      const [fields, remark] = [chartFields(material, headline, body), briefly(body, 22, language)];
      return {
        type: "chart",
        subline,
        ...fields,
        caption: fields.caption && unlinked(fields.caption),
        // Words beside a chart must add a figure to it.
        body: !isCrowded(material) && /\d/.test(remark ?? "") ? remark : undefined,
      };
    }
    case "table":
      return { type: "table", subline, columns: material.columns, rows: material.rows };
    case "stats": {
      const stats = material.stats.map(({ number, label, context }) => {
        const adds =
          context &&
          wordsIn(context) > wordsIn(label) + 5 &&
          (!context.includes(headline) || /^(?:of|der|des) /.test(label));
        return { number, label: unlinked(label), sublabel: adds ? unlinked(context) : undefined };
      });
      // Across a room, a figure whose one word is true only with its small print would mislead.
      const plain = stats.filter(({ label, sublabel }) => !sublabel || wordsIn(label) > 1);
      return quadrants(plain.length >= 3 ? plain : stats, subline);
    }
    case "stat": {
      const own = material.saysAll ? undefined : idea.uses.find((one) => supporting.includes(one));
      const bullets = keyPoints(
        supporting.filter((one) => !idea.uses.includes(one)),
        3,
        BULLET_WORDS,
        language,
      ).map(({ text }) => text);
      const sublabel = own ? unlinked(markup(own)) : bullets.length > 1 ? undefined : briefly(body, 26, language);
      const { number, label } = material.stat;
      const isEcho = wordsIn(label) > 5 && bareWords(plainText(sublabel ?? "")).includes(bareWords(plainText(label)));
      return {
        type: "stat-card-with-context",
        hero_stat_box: { number, label: unlinked(label), sublabel: isEcho ? undefined : sublabel },
        context_box: bullets.length > 1 ? { bullets } : undefined,
      };
    }
    case "cards": {
      const titles = material.points.map((point) => (point.when ? `${point.title} (${point.when})` : point.title));
      if (titles.length > MOST_CELLS) return list(titles);
      const sublabels = details(material.points, titles.length > 4 ? 14 : 20);
      return quadrants(
        titles.map((words, index) => ({ label: words, sublabel: sublabels[index] })),
        subline,
      );
    }
    case "steps": {
      const { points } = material;
      const isDated = points.every(({ title, when }) => !when && /\d/.test(title));
      const told = isDated
        ? points.map((point) => briefly(point.body, 18, language) ?? (point.body && unlinked(point.body)))
        : details(points, points.length > 4 ? 14 : 20);
      const steps = points.map(({ title, when }, index) => ({
        label: title,
        description: told[index],
        duration: when,
      }));
      if (steps.length <= MOST_CELLS) return { type: "timeline-steps", subline, ...numbered("step", steps) } as Slide;
      const lines = steps.map(
        ({ label, description, duration }, index) =>
          `${index + 1}. ${label}${duration ? ` (${duration})` : ""}${isDated && description ? `: ${description}` : ""}`,
      );
      return { type: "text", subline, text: lines.join("\n") };
    }
    case "bullets":
      return list(material.bullets);
    case "comparison": {
      const [left_column = {}, right_column] = material.sides.map(({ label, bullets }) => ({
        headline: label,
        bullets: bullets.map((bullet) => trimmed(briefly(bullet, BULLET_WORDS, language) ?? unlinked(bullet))),
      }));
      return { type: "two-columns-equal", subline, left_column, right_column };
    }
    case "quote":
      return { type: "quote", quote: material.quote, author_name: material.speaker, author_title: material.role };
    case "image":
      return {
        type: "image",
        image: material.path,
        image_alt: escapeMarkup(material.alt) || plainText(headline),
        caption: briefly(body, 26, language),
      };
    case "code":
      return { type: "code", code: material.code, code_language: material.language };
    case "diagram":
      return { type: "diagram", diagram: material.diagram };
    case "prose": {
      const points = (count: number, words: number): string[] =>
        keyPoints(supporting, count, words, language).map(({ text }) => text);
      const [bullets, cards] = [points(4, BULLET_WORDS), points(3, 17)];
      if (bullets.length >= 3) return { type: "bullets", bullets };
      if (cards.length >= 3) return quadrants(cards.map((words) => ({ label: words })));
      const text = firstSentences(body, 38);
      if (text && wordsIn(text) > 16 && turn % 2 === 1) return { type: "text", text: sentencesOf(text).join("\n\n") };
      return { type: "statement", subline: briefly(body, 28, language) ?? text };
    }
  }
}
