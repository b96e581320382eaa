// Every colour on a slide refers to the master's scheme, so that changing the scheme restyles the deck.
import { best } from "../../base/lists.ts";
import type { Colour } from "../../scene/artwork.ts";
import type { Shape } from "../../scene/node.ts";
import { hslOf, poleOf } from "../../theme/colour.ts";
import type { Paint, Surface } from "../../theme/palette.ts";
import type { Theme } from "../../theme/theme.ts";
import { emu } from "./xml.ts";

const ACCENTED = /^(?:brand|accent|accentText|series[035]|heat\d)$/;

export class Scheme {
  private readonly slots: Record<string, string>;
  private readonly known = new Map<string, string>();
  /** Office names its slots dark and light; a dark theme maps them the other way round. */
  private readonly isNight: boolean;

  constructor(private readonly theme: Theme) {
    const { light, dark } = theme.palettes;
    this.isNight = poleOf(light.ground) === "#ffffff";
    this.slots = {
      ...{ tx1: light.ink, bg1: light.ground, tx2: this.isNight ? light.muted : dark.ground, bg2: light.panel },
      ...{ accent1: theme.palettes.accent.ground, accent2: light.muted, accent3: light.quiet },
      ...{
        accent4: light.series3 ?? light.accent,
        accent5: dark.literal,
        accent6: this.isNight ? dark.ground : (light.series4 ?? light.muted),
      },
      ...{ hlink: light.accentText, folHlink: light.muted },
    };
  }

  /** The attributes that say which slot is text and which is background. */
  get mapping(): string {
    const [ground, ink] = this.isNight ? ["dk", "lt"] : ["lt", "dk"];
    return colourMap(ground, ink);
  }

  toXml(): string {
    const { tx1, bg1, tx2, bg2, ...others } = this.slots;
    const named = this.isNight
      ? { dk1: bg1, lt1: tx1, dk2: bg2, lt2: tx2 }
      : { dk1: tx1, lt1: bg1, dk2: tx2, lt2: bg2 };
    return Object.entries({ ...named, ...others })
      .map(([name, hex = ""]) => `<a:${name}><a:srgbClr val="${hex.slice(1).toUpperCase()}"/></a:${name}>`)
      .join("");
  }

  fill(paint: Paint | undefined, surface: Surface, opacity?: number): string {
    if (!paint) return "<a:noFill/>";
    // These tell things apart, so they must not follow a change of the theme's colours.
    if (/^(?:hue|onHue)/.test(paint))
      return `<a:solidFill><a:srgbClr val="${this.theme.palettes[surface][paint]?.slice(1).toUpperCase()}"/></a:solidFill>`;
    const key = `${surface} ${paint}`;
    const colour = this.known.get(key) ?? this.derive(paint, surface);
    this.known.set(key, colour);
    return `<a:solidFill>${colour}${opacity ? `<a:alpha val="${Math.round(opacity * 100_000)}"/>` : ""}</a:schemeClr></a:solidFill>`;
  }

  /** A designer's colour follows the scheme where it is one of the scheme's. */
  colour({ hex, alpha }: Colour): string {
    if (!this.known.has(hex))
      this.known.set(
        hex,
        Object.keys(this.slots).find((name) => this.slots[name] === hex && !/link/i.test(name)) ?? "",
      );
    const slot = this.known.get(hex);
    const [tag, value] = slot ? ["schemeClr", slot] : ["srgbClr", hex.slice(1).toUpperCase()];
    return `<a:${tag} val="${value}">${alpha < 1 ? `<a:alpha val="${Math.round(alpha * 100_000)}"/>` : ""}</a:${tag}>`;
  }

  outline({ stroke, strokeWidth = 1, dash, opacity }: Omit<Shape, "d">, surface: Surface, ends: string = ""): string {
    if (!stroke) return "<a:ln><a:noFill/></a:ln>";
    return `<a:ln w="${emu(strokeWidth)}" cap="rnd">${this.fill(stroke, surface, opacity)}${dash?.length ? '<a:prstDash val="dash"/>' : ""}<a:round/>${ends}</a:ln>`;
  }

  /** The slot that has this colour, or the nearest one with the changes that lead to it, as PowerPoint's own tints are. */
  private derive(paint: Paint, surface: Surface): string {
    const hex = this.theme.palettes[surface][paint] ?? "#000000";
    const isAccented =
      surface === "accent" ? /^(?:ground|panel|line|quiet|onAccent)$/.test(paint) : ACCENTED.test(paint);
    const names =
      paint === "literal"
        ? ["accent5"]
        : isAccented
          ? ["accent1"]
          : ["tx1", "bg1", "tx2", "bg2", "accent2", "accent3", "accent6"];
    const wanted = hslOf(hex);
    const name =
      best(names, (one) =>
        this.slots[one] === hex
          ? 1
          : -Math.abs(hslOf(this.slots[one] ?? hex).l - wanted.l) - (one === "accent6" ? 1 : 0),
      ) ?? "tx1";
    const base = hslOf(this.slots[name] ?? hex);
    const change = (element: string, value: number, neutral: number = 0): string =>
      Math.round(value) === neutral ? "" : `<a:${element} val="${Math.round(value)}"/>`;
    const turn = ((wanted.h - base.h + 540) % 360) - 180;
    const kept = wanted.l > base.l ? (1 - wanted.l) / (1 - base.l) : wanted.l / (base.l || 1);
    const changes = [
      wanted.s ? change("hueOff", turn * 60_000) : "",
      change("satOff", (wanted.s - base.s) * 100_000),
      change("lumMod", kept * 100_000, 100_000),
      wanted.l > base.l ? change("lumOff", (1 - kept) * 100_000) : "",
    ];
    return `<a:schemeClr val="${name}">${this.slots[name] === hex ? "" : changes.join("")}`;
  }
}

export const colourMap = (ground: string = "lt", ink: string = "dk"): string =>
  `bg1="${ground}1" tx1="${ink}1" bg2="${ground}2" tx2="${ink}2" ${[1, 2, 3, 4, 5, 6]
    .map((number) => `accent${number}="accent${number}"`)
    .join(" ")} hlink="hlink" folHlink="folHlink"`;
