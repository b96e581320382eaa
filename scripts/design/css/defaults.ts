// The styles that the HTML standard gives each element, as Chromium has them.
export const DEFAULT_STYLES = `
html,body,section,article,header,footer,main,nav,aside,div,figure,figcaption,blockquote,address,hgroup,
h1,h2,h3,h4,h5,h6,p,pre,hr,ul,ol,dl,dt,dd{display:block}
h1,h2,h3,h4,h5,h6,th{font-weight:bold}
h1{font-size:2em;margin:.67em 0}h2{font-size:1.5em;margin:.83em 0}h3{font-size:1.17em;margin:1em 0}
h4{margin:1.33em 0}h5{font-size:.83em;margin:1.67em 0}h6{font-size:.67em;margin:2.33em 0}
p,pre,ul,ol,dl{margin:1em 0}figure,blockquote{margin:1em 40px}dd{margin-left:40px}
ul,ol{padding-left:40px;counter-reset:list-item}li{display:list-item}
ul{list-style-type:disc}ol{list-style-type:decimal}
:is(ul,ol,dl) :is(ul,ol,dl){margin-top:0;margin-bottom:0}:is(ul,ol) ul{list-style-type:circle}
hr{margin:.5em auto;border:1px solid;color:#c4c4c4;overflow:hidden}
b,strong{font-weight:bolder}i,em,cite,address{font-style:italic}
u,ins{text-decoration:underline}s,del{text-decoration:line-through}
a[href]{color:#0000ee;text-decoration:underline}mark{background-color:yellow;color:black}
small,sub,sup{font-size:smaller}sub{vertical-align:sub}sup{vertical-align:super}
pre,code,kbd{font-family:monospace}pre{white-space:pre}
q::before{content:open-quote}q::after{content:close-quote}
table{display:table;box-sizing:border-box;border-spacing:2px;border-collapse:separate;border-color:gray;text-indent:0}
caption{display:table-caption;text-align:center}colgroup,col{display:none}
thead{display:table-header-group}tbody{display:table-row-group}tfoot{display:table-footer-group}
thead,tbody,tfoot{vertical-align:middle}tr{display:table-row;vertical-align:inherit}
th,td{display:table-cell;padding:1px;vertical-align:inherit}
svg,symbol,marker,img{overflow:hidden}
li::marker{font-variant-numeric:tabular-nums;text-transform:none;white-space:pre}
`;
