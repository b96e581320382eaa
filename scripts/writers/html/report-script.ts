/** Marks the section that is being read, folds the phone's contents away after a choice, and shows a chart's tips. The report reads without it. */
export const REPORT_SCRIPT = `{
const links = [...document.querySelectorAll("nav.contents a")];
const headings = links.map((link) => document.getElementById(link.getAttribute("href").slice(1)));
const tip = document.getElementById("_tip");
let current, shown;
const show = (target) => {
  shown = target?.closest?.("[data-tip]");
  tip.hidden = !shown;
  if (!shown) return;
  tip.textContent = shown.dataset.tip;
  tip.style.left = 0;
  const { left, top, width } = shown.getBoundingClientRect();
  const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
  tip.style.left = Math.max(8, Math.min(room, left + width / 2 - tip.offsetWidth / 2)) + "px";
  tip.style.top = Math.max(8, top - tip.offsetHeight - 6) + "px";
};
const follow = () => {
  show(shown);
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
  const link = links[headings.findLastIndex((one) => one.getBoundingClientRect().top < innerHeight * (isAtEnd ? 1 : 0.3))];
  if (link === current) return;
  current?.removeAttribute("aria-current");
  current = link;
  if (!link) return;
  link.setAttribute("aria-current", "location");
  const nav = link.closest("nav");
  nav.scrollTop = link.offsetTop - nav.clientHeight / 2;
};
addEventListener("scroll", follow, { passive: true });
follow();
for (const name of ["pointerover", "focusin"]) addEventListener(name, ({ target }) => show(target));
addEventListener("focusout", () => show());
addEventListener("keydown", ({ key }) => key === "Escape" && show());
addEventListener("click", ({ target }) => target.closest("details.contents a")?.closest("details").removeAttribute("open"));
}`;
