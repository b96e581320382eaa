// The buttons and the list of keys of a deck in the browser.

const ENGLISH = {
  controls: "Slide controls",
  previous: "Previous slide",
  next: "Next slide",
  ends: "First and last slide",
  overview: "All slides",
  "with-notes": "Speaker notes",
  presenter: "Presenter window",
  screen: "Full screen",
  help: "Keys",
  restart: "Restart the timer",
  close: "Close",
  space: "Space",
  progress: "Progress",
  noNotes: "This slide has no notes.",
};
export type DeckWords = typeof ENGLISH;

const WORDS: Record<string, DeckWords> = {
  de: {
    controls: "Foliensteuerung",
    previous: "Vorige Folie",
    next: "Nächste Folie",
    ends: "Erste und letzte Folie",
    overview: "Alle Folien",
    "with-notes": "Notizen",
    presenter: "Referentenansicht",
    screen: "Vollbild",
    help: "Tasten",
    restart: "Uhr neu starten",
    close: "Schließen",
    space: "Leertaste",
    progress: "Fortschritt",
    noNotes: "Diese Folie hat keine Notizen.",
  },
  zh: {
    controls: "幻灯片控制",
    previous: "上一页",
    next: "下一页",
    ends: "首页和末页",
    overview: "全部幻灯片",
    "with-notes": "演讲者备注",
    presenter: "演讲者窗口",
    screen: "全屏",
    help: "快捷键",
    restart: "重新计时",
    close: "关闭",
    space: "空格",
    progress: "进度",
    noNotes: "本页没有备注。",
  },
};

export const deckWordsIn = (language: string): DeckWords => WORDS[language] ?? ENGLISH;

const BUTTONS = {
  previous: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  overview: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  "with-notes": "M5 6h14M5 12h14M5 18h8",
  presenter: "M3 5h18v11H3zM12 16v4M8 20h8",
  screen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  help: "M8.5 8.5a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.2-1.5 2.8M12 19v.1",
};

export function controls(words: DeckWords, count: number): string {
  const [previous, next, ...others] = Object.entries(BUTTONS).map(([action, path]) => {
    const name = words[action as keyof typeof BUTTONS];
    return `<button type="button" data-does="${action}" aria-label="${name}" title="${name}"><svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}"/></svg></button>`;
  });
  const keys: [string[], string][] = [
    [["→", "↓", words.space, "PgDn"], words.next],
    [["←", "↑", "PgUp"], words.previous],
    [["Home", "End"], words.ends],
    [["O"], words.overview],
    [["S"], words["with-notes"]],
    [["P"], words.presenter],
    [["F"], words.screen],
    [["?"], words.help],
  ];
  const rows = keys.map(
    ([names, meaning]) => `<dt>${names.map((name) => `<kbd>${name}</kbd>`).join(" ")}</dt><dd>${meaning}</dd>`,
  );
  return `<nav aria-label="${words.controls}">
<progress max="${count}" value="1" aria-label="${words.progress}"></progress>
<div class="clock"><span role="timer">00:00</span><button type="button" data-does="restart">${words.restart}</button></div>
<div class="buttons">${previous}<output aria-live="polite"></output>${next}${others.join("")}</div>
</nav>
<dialog aria-labelledby="keys"><h2 id="keys">${words.help}</h2><dl>${rows.join("")}</dl><button type="button" data-does="help">${words.close}</button></dialog>`;
}
