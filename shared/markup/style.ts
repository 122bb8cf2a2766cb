import { markup } from './markup.ts';

/** The colours are Okabe and Ito's, which colour-blind readers tell apart. */
export const STYLE = markup`<style>
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: 920px; margin: 0 auto; padding: 32px 20px; background: #fff; color: #1c232b; font: 15px/1.45 system-ui, sans-serif; }
h1 { margin: 0 0 4px; font-size: 28px; }
h2 { display: flex; justify-content: space-between; gap: 16px; margin: 0 0 10px; font-size: 19px; }
a { color: #00588a; text-decoration: none; }
code { font-size: 0.9em; }
section { margin-top: 32px; padding-top: 16px; border-top: 2px solid #1c232b; break-inside: avoid; }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 4px 12px 4px 0; border-bottom: 1px solid #dde2e7; text-align: left; vertical-align: top; }
tr { break-inside: avoid; }
td:first-child { white-space: nowrap; }
dl { display: grid; grid-template-columns: 8em 1fr; gap: 5px 12px; margin: 0; }
dt, figcaption, .aside { color: #56616d; }
dd { margin: 0; }
dd p { margin: 0; }
.headline { margin: 0; font-size: 19px; }
.passed, .failed { font-weight: 600; white-space: nowrap; }
.passed { color: #00694c; }
.failed { color: #b33c00; }
.figures { display: grid; grid-template-columns: 1fr 1fr; gap: 14px 24px; align-items: center; margin-top: 16px; }
figure { margin: 0; break-inside: avoid; }
figure > svg { display: block; width: 100%; }
figcaption { display: flex; flex-wrap: wrap; justify-content: center; gap: 0 14px; font-size: 12px; }
figcaption svg { margin-right: 5px; }
text { fill: #56616d; font-size: 11px; text-anchor: middle; }
.begin { text-anchor: start; }
.end { text-anchor: end; }
path { fill: none; fill-rule: evenodd; stroke-linejoin: round; }
.grid { stroke: #dde2e7; }
.band { fill: #009e73; opacity: 0.18; }
.series { stroke: currentColor; stroke-width: 1.8; }
.series-0 { color: #0072b2; fill: #0072b2; }
.series-1 { color: #d55e00; fill: #fff; }
.series-1 path { stroke-dasharray: 7 2; }
.series-2 { color: #009e73; fill: #009e73; }
.series-2 path { stroke-dasharray: 2 2; }
.series-3 { color: #a0509a; fill: #fff; }
.series-3 path { stroke-dasharray: 7 2 2 2; }
.series-4 { color: #222; fill: #222; }
.series-4 path { stroke-dasharray: 12 3; }
.series-5 { color: #a07800; fill: #fff; }
.series-5 path { stroke-dasharray: 4 4; }
.reference { color: #56616d; stroke-width: 1.2; stroke-dasharray: 4 4; }
.floor { fill: #f3f5f7; }
.wall { stroke: #1c232b; }
.start { fill: #bfe0f5; }
.stair { fill: #f2cf85; }
.exit { fill: #009e73; fill-opacity: 0.6; }
.track { stroke: #0072b2; stroke-opacity: 0.5; stroke-width: 0.8; }
.person { stroke: #0072b2; stroke-width: 5; stroke-linecap: round; }
.meter { stroke: #a2477c; stroke-width: 1.5; stroke-dasharray: 3 2; }
.count { stroke: #d55e00; stroke-width: 2; }
@media screen and (max-width: 640px) { .figures, dl { grid-template-columns: 1fr; } }
@page { margin: 16mm; }
@media print { body { max-width: none; padding: 0; font-size: 10pt; } table { font-size: 9pt; } }
</style>`;
