import type { Office } from "./office.ts";
import { DRAWING, escapeXml } from "./xml.ts";

export const EAST_ASIAN = {
  Hans: "Microsoft YaHei",
  Hant: "Microsoft JhengHei",
  Jpan: "Yu Gothic",
  Hang: "Malgun Gothic",
};

export function themeXml({ scene, scheme, typefaces }: Office): string {
  const name = escapeXml(scene.theme.name);
  const scripts = Object.entries(EAST_ASIAN).map(
    ([script, typeface]) => `<a:font script="${script}" typeface="${typeface}"/>`,
  );
  const font = (role: "heading" | "body"): string => {
    // A machine that lacks the font picks its stand-in by this.
    const family = scene.theme.fonts[role].generic === "serif" ? 18 : 34;
    return `<a:latin typeface="${escapeXml(typefaces[role])}" pitchFamily="${family}" charset="0"/><a:ea typeface="${scene.language === "zh" ? EAST_ASIAN.Hans : ""}"/><a:cs typeface=""/>${scripts.join("")}`;
  };
  const fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';
  const lines = [9525, 19050, 28575].map((width) => `<a:ln w="${width}">${fill}</a:ln>`).join("");
  const formats = `<a:fillStyleLst>${fill.repeat(3)}</a:fillStyleLst><a:lnStyleLst>${lines}</a:lnStyleLst><a:effectStyleLst>${"<a:effectStyle><a:effectLst/></a:effectStyle>".repeat(3)}</a:effectStyleLst><a:bgFillStyleLst>${fill.repeat(3)}</a:bgFillStyleLst>`;
  return `<a:theme ${DRAWING} name="${name}"><a:themeElements><a:clrScheme name="${name}">${scheme.toXml()}</a:clrScheme><a:fontScheme name="${name}"><a:majorFont>${font("heading")}</a:majorFont><a:minorFont>${font("body")}</a:minorFont></a:fontScheme><a:fmtScheme name="${name}">${formats}</a:fmtScheme></a:themeElements><a:objectDefaults/><a:extraClrSchemeLst/></a:theme>`;
}
