// The building blocks of a report's page.
import { markup, type Markup, type Part } from '../markup/markup.ts';
import { counted } from './words.ts';

/** Rows beyond this are only in the enclosed data, or they would bury the rest. */
const MOST_ROWS = 60;

/** Up to this many rows stay on one page. */
const SHORT = 12;

/** A heading that starts with `#` is that of a column of numbers. Without rows there is no table. */
export function table(caption: string, headings: string[], rows: Part[][], note?: Part): Markup | undefined {
  if (rows.length === 0) return undefined;
  const kinds = headings.map((heading) => (heading.startsWith('#') ? 'number' : 'text'));
  const more = rows.length - MOST_ROWS;
  return markup`<div class="${rows.length <= SHORT ? 'block whole' : 'block'}"><h3>${caption}</h3>
<table><thead><tr>${headings.map((heading, i) => markup`<th class="${kinds[i]}">${heading.replace(/^#/, '')}</th>`)}</tr></thead>
<tbody>${rows.slice(0, MOST_ROWS).map((row) => markup`<tr>${row.map((cell, i) => markup`<td class="${kinds[i]}">${cell}</td>`)}</tr>\n`)}</tbody></table>
${more > 0 && markup`<p class="note">And ${counted(more, 'more row')}, not printed.</p>`}${note && markup`<p class="note">${note}</p>`}</div>\n`;
}

/** Those without a value are left out. */
export const facts = (rows: [term: string, value: Part][]): Markup =>
  markup`<dl>${rows.map(([term, value]) => value !== undefined && value !== false && markup`<dt>${term}</dt><dd>${value}</dd>\n`)}</dl>`;

export const list = (items: Part[]): Markup =>
  markup`<ul>${items.map((item) => item && markup`<li>${item}</li>\n`)}</ul>`;

/** What must not be parted by a page's end. */
export const block = (heading: string, content: Part): Markup =>
  markup`<div class="block whole"><h3>${heading}</h3>\n${content}</div>\n`;

export const alarming = (text: Part): Markup => markup`<strong class="alarming">${text}</strong>`;

/** The mark by which the plan shows an item. */
export const tag = (text: string): Markup => markup`<b class="tag">${text}</b>`;
