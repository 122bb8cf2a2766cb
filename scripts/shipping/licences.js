// The licences of the packages that the bundles hold: in full for shipping, and as a table for the manual.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagesIn } from '../lib/bundled.js';
import { ROOT } from '../lib/processes.js';

/** @typedef {{ name: string, version: string, licence: string, author?: string, texts: string[] }} Credit */

export const NOTICES = 'THIRD-PARTY-LICENCES.txt';
export const PAGE = join(ROOT, 'docs', 'licences.md');

const LEGAL_FILE = /^(licen[cs]e|copying|notice|third.?party)/i;

/** Those that let Muster be shipped under its own, given that the notices go with it. */
const PERMITTED = new Set(
  '0BSD Apache-2.0 BSD-2-Clause BSD-3-Clause BSL-1.0 CC0-1.0 ISC MIT MPL-2.0 OFL-1.1 Unlicense Zlib'.split(
    ' ',
  ),
);

/**
 * @param {string} licence An SPDX expression: choices joined by OR, each of licences joined by AND.
 * @returns {boolean}
 */
export function isPermitted(licence) {
  const flat = licence.replace(/^\(([^()]*)\)$/, '$1');
  // Anything more nested needs a person to read it.
  if (flat.includes('(')) return false;
  return flat.split(' OR ').some((choice) => choice.split(' AND ').every((name) => PERMITTED.has(name)));
}

/**
 * @param {string} folder
 * @returns {Credit}
 */
export function creditOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => entry.name)
    .toSorted()
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return {
    name,
    version,
    licence: license?.type ?? license ?? 'not stated',
    author: author?.name ?? author,
    texts,
  };
}

/** @returns {Credit[]} Of what is shipped, by name. Build it first. */
export function shippedCredits() {
  const credits = packagesIn(['node', 'renderer']).map((folder) => creditOf(join(ROOT, folder)));
  const byRelease = new Map(credits.map((credit) => [`${credit.name} ${credit.version}`, credit]));
  return [...byRelease].toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([, credit]) => credit);
}

/**
 * @param {Credit[]} credits
 * @returns {string}
 */
export function noticesOf(credits) {
  const entries = credits.map(({ name, version, licence, author, texts }) => {
    const terms =
      texts.join('\n\n') || `It comes without a licence file. Terms: https://spdx.org/licenses/${licence}`;
    const source = `Source: https://www.npmjs.com/package/${name}/v/${version}`;
    return [`${name} ${version} (${licence})`, ...(author ? [`By ${author}`] : []), source, '', terms].join(
      '\n',
    );
  });
  return `${['Muster contains these packages.', ...entries].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}

/** @returns {void} */
export const writeNotices = () => writeFileSync(join(ROOT, 'dist', NOTICES), noticesOf(shippedCredits()));

/**
 * @param {string} page The manual's, which ends with the list.
 * @param {Credit[]} credits
 * @returns {string} The same with its list brought up to date. It has no versions, so an upgrade leaves it alone.
 */
export function withList(page, credits) {
  const licences = [...new Set(credits.map(({ licence }) => licence))].toSorted();
  const lists = licences.map((heading) => {
    const names = new Set(credits.filter(({ licence }) => licence === heading).map(({ name }) => name));
    return `### ${heading}\n\n${Array.from(names, (name) => `\`${name}\``).join(', ')}\n`;
  });
  return page.split(/^### /m)[0] + lists.join('\n');
}
