import { markup } from '../markup/markup.ts';

/** Follows the shared style. A4 and Letter both have room for 178 by 245 mm. */
export const REPORT_STYLE = markup`<style>
body { max-width: 800px; overflow-wrap: anywhere; }
h1 { line-height: 1.2; }
h2 { break-after: avoid; }
h3 { margin: 0 0 4px; font-size: 1em; break-after: avoid; }
p, ul { margin: 8px 0; }
ul { padding-left: 20px; }
li { margin: 3px 0; break-inside: avoid; }
section { margin-top: 26px; padding-top: 10px; break-inside: auto; }
dl { grid-template-columns: 10.5em 1fr; }
nav li { margin: 0; padding: 2px 0; }
nav ol { margin: 8px 0; padding-left: 28px; columns: 2; }
table { font-variant-numeric: tabular-nums; }
th, td { padding: 3px 8px; }
th { color: #56616d; font-size: 0.9em; font-weight: 500; overflow-wrap: normal; vertical-align: bottom; }
th:first-child, td:first-child { padding-left: 0; white-space: normal; }
th:last-child, td:last-child { padding-right: 0; }
td.text { min-width: 4.5em; }
td.text:first-child:has(+ .number) { min-width: 11em; }
.number { text-align: right; }
td.number { white-space: nowrap; }
figcaption { gap: 0 10px; margin-top: 2px; font-size: 11px; }
figcaption svg { margin-right: 3px; }
code { white-space: nowrap; }
.kicker { margin: 0; color: #56616d; letter-spacing: 0.08em; text-transform: uppercase; font-size: 0.85em; }
.block { margin: 16px 0; }
.whole { break-inside: avoid; }
.note { margin: 4px 0; color: #56616d; font-size: 0.85em; break-before: avoid; }
.alarming { color: #a32500; font-weight: 600; }
.tag { padding: 0 4px; border: 1px solid #1c232b; border-radius: 3px; font-size: 0.85em; white-space: nowrap; }
.verdict { margin: 20px 0 14px; padding: 12px 16px; border-left: 6px solid #56616d; background: #f3f5f7; }
.verdict strong { font-size: 1.3em; }
.verdict p { margin: 2px 0 0; }
.verdict.good { border-color: #0072b2; }
.verdict.bad { border: 2px solid #a32500; border-left-width: 10px; background: #fdeee8; }
.verdict.bad strong { color: #a32500; }
.tiles { display: flex; gap: 10px; margin-bottom: 14px; }
.tiles > div { display: flex; flex: 1; flex-direction: column; padding: 10px 12px; border: 1px solid #c5ccd3; }
.tiles > div > span { color: #56616d; font-size: 0.85em; }
.tiles b { font-size: 1.7em; white-space: nowrap; }
.formula { padding: 10px 16px; background: #f3f5f7; font-size: 1.15em; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 8px 20px; }
.pair p { margin: 2px 0; }
.definitions { position: absolute; width: 0; height: 0; }
.site svg path, .solid, .building, .water, #outline { vector-effect: non-scaling-stroke; }
#outline { fill: inherit; }
.open { fill: #fff; }
.walls { fill: none; stroke: #1c232b; stroke-width: 0.7; }
.solid { fill: #7d8791; }
.building { fill: #cfd5db; stroke: #7d8791; stroke-width: 0.5; }
.water { fill: #b9d9ec; }
.crowd { fill: #0072b2; fill-opacity: 0.07; stroke: #0072b2; stroke-dasharray: 4 3; }
.dot { stroke: #0072b2; stroke-width: 2.6; stroke-linecap: round; }
.way-out { fill: #009e73; fill-opacity: 0.6; stroke: #00694c; stroke-width: 1.5; }
.assembly { fill: #009e73; fill-opacity: 0.15; stroke: #00694c; stroke-dasharray: 2 2; }
.danger { fill: #d7191c; fill-opacity: 0.3; stroke: #a32500; stroke-width: 1.5; }
.gate, .cut { stroke: #d55e00; stroke-width: 3.5; }
.counter { stroke: #a2477c; stroke-width: 1.5; }
.swatch { stroke: #7d8791; stroke-width: 0.6; }
.north { fill: #1c232b; }
.label path { stroke: #1c232b; stroke-width: 0.8; }
.label rect { fill: #fff; stroke: #1c232b; stroke-width: 0.8; }
.label text { fill: #1c232b; font-size: 9.5px; font-weight: 600; }
@media screen and (max-width: 640px) { dl, .pair { grid-template-columns: 1fr; } .tiles { flex-wrap: wrap; } }
@page {
  @bottom-left { content: 'Muster drill report'; color: #56616d; font: 8pt system-ui, sans-serif; }
  @bottom-right { content: 'Page ' counter(page) ' of ' counter(pages); color: #56616d; font: 8pt system-ui, sans-serif; }
}
@media print { body { max-width: 178mm; font-size: 9.5pt; } table { font-size: 8.5pt; } }
</style>`;
