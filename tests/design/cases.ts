// Small pictures in which several entries of the table meet.
export const CASES = {
  "an inline block's baseline":
    'Ax <span class="a" style="display:inline-block;padding:6px;font-size:14px">pill</span> on',
  "an inline flex box's baseline":
    'Ax <span class="a" style="display:inline-flex;align-items:center;gap:4px;padding:4px">pill<i class="b" style="width:10px;height:10px"></i></span>',
  "a figure and its unit":
    '<div style="font-size:56px;line-height:1">41<small style="font-size:.4em">%</small></div>Next',
  "margins that collapse":
    '<div class="a" style="margin:8px 0"><p style="margin:16px 0">One</p></div><p class="b" style="margin:10px 0">Two</p>',
  "a lifted box where it would have stood":
    '<div style="padding:12px">One<div class="a" style="position:absolute">Two</div></div>',
  "a lifted box where it would have stood in a line":
    '<div>Words go on and on<b class="a" style="position:absolute;margin-left:4px">Up</b></div><div style="position:relative">One<b style="position:absolute;right:0">Two</b></div>',
  "a lifted box in an inline block":
    'Go <b style="position:relative;display:inline-block">up<i class="a" style="position:absolute;inset:100% 0 auto;height:9px"></i></b> now',
  "a lifted box centred in a flex box":
    '<div class="row" style="position:relative;align-items:center;justify-content:center"><div class="a" style="position:absolute">Two</div></div>',
  "a lifted box past a static parent":
    '<div class="b" style="margin:20px;height:30px"><div class="a" style="position:absolute;right:0;bottom:0">Two</div></div>',
  "a lifted box that shrinks to its words": '<div class="a" style="position:absolute;left:60px">Words wrap here</div>',
  "a drawing in a flex box":
    '<div style="display:flex;gap:8px;align-items:center"><svg viewBox="0 0 10 10" width="30"><circle cx="5" cy="5" r="5"/></svg>Icon</div>',
  "a drawing in a line": '<div class="a"><svg viewBox="0 0 20 10"><rect width="10" height="10"/></svg></div>End',
  "a triangle of borders": '<div style="width:0;border:30px solid #0000;border-left-color:#c00"></div>Tip',
  "a rounded card with one border":
    '<div class="box a" style="border-left:8px solid #c00;border-radius:16px">Box</div>',
  "a ring":
    '<div style="width:70px;height:70px;border-radius:50%;background:radial-gradient(closest-side,#fff 60%,#0000 0),conic-gradient(#c00 62%,#ccc 0)"></div>Ring',
  "a rounded clip": '<div class="box a" style="border-radius:24px;overflow:hidden"><div class="b">Clipped</div></div>',
  "a marker pen": '<span style="background:linear-gradient(#0000 60%,#fc0 0)">Marked words go on</span>',
  "percent heights in a flex box":
    '<div class="row" style="align-items:flex-end;gap:6px"><div class="a" style="flex:1;height:80%">A</div><div class="b" style="flex:1;height:35%"></div></div>',
  "percent heights in a grid":
    '<div class="grid" style="align-items:end"><div class="a" style="height:80%">A</div><div class="b" style="height:35%"></div></div>',
  "a table's row with a border and a ground":
    '<table style="width:100%;border-collapse:collapse;border-top:8px solid"><tr class="a" style="border-bottom:3px solid #c00"><td style="padding:6px">One</td><td style="text-align:right;font-size:30px">2</td></tr><tr><td style="height:40px;vertical-align:bottom">Two</td><td></td></tr></table>',
  "a table that is taller than its rows":
    '<table style="height:100px;width:100%;border-collapse:collapse;font-size:14px"><thead><tr class="a"><th>Head</th></tr></thead><tbody><tr class="b"><td>One</td></tr><tr><td>Two</td></tr></tbody></table>',
  "Chinese punctuation": "<div style=\"font-family:'Noto Sans SC'\">他说：“渡轮（新）。”好，我们出发了。</div>",
  "justified Chinese":
    "<div style=\"font-family:'Noto Serif SC';text-align:justify;width:135px\">渡轮每天从港口出发到岛上去</div>",
  "Chinese with Latin":
    "<div style=\"line-height:normal;font-family:Inter,'Noto Sans SC'\">共有 26 个Lab实验室在这里</div>",
  "a slanted font with no italic": '<i style="font:italic 30px Oswald">Slanted</i>',
  "capitals with spaces":
    '<div style="text-transform:uppercase;letter-spacing:.2em;text-align:center;font-size:14px">Über größe und mehr</div>',
  "an inline block with margins":
    '<span class="b" style="float:left;margin:4px 10px">Be</span>Up <span class="a" style="display:inline-block;width:20px;height:20px;border-radius:50%;margin:8px 16px 4px 6px"></span>on',
  "buttons with margins":
    '<a class="a" style="display:inline-block;padding:4px;margin:6px 12px 0 0">Go on</a><a class="b" style="display:inline-block;padding:4px;margin:6px 0 0 8px">Up</a>',
  "a cell's width as an attribute":
    '<table width="100%"><tr><td class="a" width="90">One</td><td class="b">Two</td></tr></table>',
  "a pattern whose tile is no whole number of pixels":
    '<svg width="140" height="70"><pattern id="#" width="10" height="10" patternUnits="userSpaceOnUse"><rect x="2" y="2" width="6" height="6"/></pattern><rect width="180" height="80" transform="scale(.75)" fill="url(##)"/></svg>Bars',
  "a font that resets figures":
    '<div style="font-variant-numeric:tabular-nums"><div style="font:30px Inter">11 171</div></div>',
  "rows with hairlines": `<table style="border-collapse:collapse;font:12px/13px Inter">${'<tr><td style="border-top:1px solid;padding:0">One row</td></tr>'.repeat(6)}</table>End`,
  "a drop cap":
    '<style>.#::first-letter{float:left;font-size:52px;line-height:48px;padding-right:4px}</style><div class="#">Words go round it all</div>',
  "a drawing as high as its parent":
    '<div class="a" style="height:60px;text-align:center"><svg viewBox="0 0 10 10" height="100%"><circle cx="5" cy="5" r="5"/></svg></div>End',
  "a soft hyphen": '<div style="width:100px">Instand&shy;haltung</div>',
};
