/// <reference lib="dom" />
/// <reference lib="dom.iterable" />

/** Runs a deck in the browser. Its source is written into the page, so it may use nothing from outside itself. */
export function playDeck(width: number, height: number): void {
  const { body, documentElement: root } = document;
  // A designed slide may have any class or element in it.
  const OURS = ":not([data-design] *)";
  const find = <Found extends HTMLElement>(selector: string): Found => document.querySelector(selector + OURS) as Found;
  const sheets = [...document.querySelectorAll<HTMLElement>(`.sheet${OURS}`)];
  const help = find<HTMLDialogElement>("dialog");
  const isOn = (mode: string): boolean => body.classList.contains(mode);
  const isPresenter = new URLSearchParams(location.search).has("presenter");
  let partner: Window | null = isPresenter ? opener : null;
  let [current, across, started, lastWheel] = [0, 1, Date.now(), 0];

  function rescale(): void {
    const [wide, tall] = [root.clientWidth, innerHeight];
    const filling = (x: number, y: number): number => Math.min((wide * x) / width, (tall * y) / height);
    across = Math.max(2, Math.round(wide / 340));
    const scale = isOn("overview")
      ? (wide - 24 * (across + 1) - 16) / across / width
      : isPresenter
        ? filling(0.58, 0.8)
        : filling(1, isOn("with-notes") ? 0.68 : 1);
    root.style.setProperty("--scale", String(scale));
    root.style.setProperty("--next-scale", String(filling(0.36, 0.34)));
  }

  function show(index: number, isEcho: boolean = false): void {
    current = Math.max(0, Math.min(sheets.length - 1, index));
    for (const [at, sheet] of sheets.entries()) {
      sheet.classList.toggle("current", at === current);
      sheet.classList.toggle("next", at === current + 1);
      sheet.classList.toggle("past", at < current);
      (sheet.querySelector("[data-slide]") as HTMLElement).inert = at !== current || isOn("overview");
    }
    find("output").textContent = `${current + 1} / ${sheets.length}`;
    find<HTMLProgressElement>("progress").value = current + 1;
    if (location.hash !== `#${current + 1}`) history.replaceState(null, "", `#${current + 1}`);
    if (isOn("overview")) sheets[current]?.querySelector<HTMLElement>(`.pick${OURS}`)?.focus();
    // Windows on file: addresses have no origin in common, so the slide number is all that they tell each other.
    if (!isEcho) partner?.postMessage({ slide: current }, "*");
  }

  function toggle(mode: string): void {
    const isNowOn = body.classList.toggle(mode);
    document.querySelector(`[data-does=${mode}]`)?.setAttribute("aria-pressed", String(isNowOn));
    find<HTMLStyleElement>("#notes-page").media = isOn("with-notes") || isPresenter ? "print" : "not all";
    rescale();
    show(current);
  }

  const actions: Record<string, () => unknown> = {
    previous: () => show(current - 1),
    next: () => show(current + 1),
    first: () => show(0),
    last: () => show(sheets.length - 1),
    up: () => show(current - (isOn("overview") ? across : 1)),
    down: () => show(current + (isOn("overview") ? across : 1)),
    overview: () => toggle("overview"),
    "with-notes": () => toggle("with-notes"),
    leave: () => isOn("overview") && toggle("overview"),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : root.requestFullscreen?.()),
    help: () => (help.open ? help.close() : help.showModal()),
    restart: () => {
      started = Date.now();
      tick();
    },
    presenter: () => {
      const address = `${location.href.replace(/[?#].*/, "")}?presenter#${current + 1}`;
      if (!isPresenter) partner = open(address, "presenter", "popup,width=1200,height=720");
    },
  };
  const keys: Record<string, string> = {
    ...{ ArrowRight: "next", ArrowDown: "down", PageDown: "next", " ": "next", End: "last" },
    ...{ ArrowLeft: "previous", ArrowUp: "up", PageUp: "previous", Home: "first", Escape: "leave" },
    ...{ o: "overview", s: "with-notes", p: "presenter", f: "screen", "?": "help" },
  };
  const within = (event: Event, selector: string): HTMLElement | null =>
    (event.target as Element).closest?.(`:is(${selector})${OURS}`) ?? null;

  addEventListener("keydown", (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const isTheirs = (key === " " && within(event, "button")) || (/Up|Down/.test(key) && within(event, ".notes"));
    if (!keys[key] || isTheirs || event.ctrlKey || event.metaKey || event.altKey || (help.open && key !== "?")) return;
    event.preventDefault();
    actions[key === " " && event.shiftKey ? "previous" : keys[key]]?.();
  });
  addEventListener("click", (event) => {
    const button = within(event, "button");
    if (button?.matches(".pick")) {
      current = sheets.indexOf(within(event, ".sheet") as HTMLElement);
      toggle("overview");
    } else if (button) actions[button.dataset.does ?? ""]?.();
    else if (help.open) help.close();
    else if (
      !(event.target as Element).closest?.("a") &&
      !within(event, ".notes,nav") &&
      !isOn("overview") &&
      !String(getSelection())
    )
      show(current + (event.clientX < innerWidth / 4 ? -1 : 1));
    // After a click Space should turn the page, not press that button again.
    if (event.detail) button?.blur();
  });
  addEventListener("wheel", (event) => {
    const distance = Math.abs(event.deltaX) > Math.abs(event.deltaY) ? event.deltaX : event.deltaY;
    if (Math.abs(distance) < 3 || event.ctrlKey || help.open || isOn("overview") || within(event, ".notes")) return;
    // A touchpad sends one gesture as a long stream of events.
    if (!lastWheel || event.timeStamp - lastWheel > 180) show(current + Math.sign(distance));
    lastWheel = event.timeStamp;
  });
  let touch: Touch | undefined;
  addEventListener("touchstart", (event) => {
    touch = event.touches.length === 1 ? event.touches[0] : undefined;
  });
  addEventListener("touchend", ({ changedTouches: [end] }) => {
    const [x, y] = touch && end ? [end.clientX - touch.clientX, end.clientY - touch.clientY] : [0, 0];
    const isZoomed = (visualViewport?.scale ?? 1) > 1.05;
    if (Math.abs(x) > 40 && Math.abs(x) > Math.abs(y) && !isOn("overview") && !isZoomed) show(current - Math.sign(x));
  });
  addEventListener("message", ({ source, data }) => {
    // After a reload, this window learns of its presenter from the first message.
    if (!partner && (source as Window | null)?.opener === window) partner = source as Window;
    if (source === partner && Number.isInteger(data?.slide)) show(data.slide, true);
  });
  let rest: ReturnType<typeof setTimeout> | undefined;
  addEventListener("pointermove", () => {
    body.classList.add("awake");
    clearTimeout(rest);
    rest = setTimeout(() => body.classList.remove("awake"), 2200);
  });

  function tick(): void {
    const time = new Date(Date.now() - started).toISOString();
    find("[role=timer]").textContent = time.slice(11, 19).replace(/^00:/, "");
  }
  const fromAddress = (): void => {
    const named = sheets.findIndex((sheet) => `#${sheet.querySelector("[data-slide]")?.id}` === location.hash);
    show(named >= 0 ? named : (Number.parseInt(location.hash.slice(1), 10) || 1) - 1);
  };
  addEventListener("hashchange", fromAddress);
  addEventListener("resize", rescale);
  body.classList.add("playing", isPresenter ? "presenter" : "audience");
  if (isPresenter) setInterval(tick, 250);
  rescale();
  fromAddress();
  // The first slide is just there; only later ones come in.
  requestAnimationFrame(() => requestAnimationFrame(() => body.classList.add("moving")));
}
