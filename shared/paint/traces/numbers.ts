/** A cell without what spreadsheets and word processors add to it. */
export const bareCell = (cell = ''): string =>
  cell
    .replaceAll(/\p{Cf}/gu, '')
    .replaceAll(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .trim()
    .replace(/^="(.*)"$|^["“„](.*)["”“]$|^'(.*?)'?$/, '$1$2$3')
    .replaceAll(/[−–]/g, '-')
    .replaceAll(/\s+/g, ' ')
    .trim();

/** Takes either decimal mark, and thousands separators that cannot be one. NaN for anything else. */
export function readNumber(cell: string): number {
  const text = cell.replace(/^\((.*)\)$|^(\d.*)-$/, '-$1$2').replaceAll(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '');
  const grouped = /^([+-]?\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?!\2)[.,](\d+)$/.exec(text);
  const plain = grouped ? `${grouped[1].replaceAll(grouped[2], '')}.${grouped[3]}` : text.replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
}

/** As `readNumber`, and also 52.5° N, W 3.25 and 52°30'15.2"N. */
export function readDegrees(cell: string): number {
  const plain = readNumber(cell);
  if (!Number.isNaN(plain)) return plain;
  const match =
    /^([NSEW-]?) ?([\d.,]+) ?[°º]? ?(?:([\d.,]+) ?['′’] ?(?:([\d.,]+) ?(?:["″”]|'')? ?)?)?([NSEW]?)$/i.exec(
      cell.slice(0, 40).replace(/^([^°º ]*\d) (?=\d)/, '$1°'),
    );
  if (!match || (match[3] && !/[°º ]/.test(cell))) return NaN;
  const [degrees, minutes, seconds] = [match[2], match[3] ?? '0', match[4] ?? '0'].map(readNumber);
  return (/[SW-]/i.test(match[1] + match[5]) ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}
