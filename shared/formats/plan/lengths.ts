const METRES_PER: [RegExp, number][] = [
  [/^(m|met(er|re)s?|metri|м)?$/, 1],
  [/^(ft|feet|foot)$/, 0.3048],
  [/^(in|inch|inches|"|″)$/, 0.0254],
  [/^cm$/, 0.01],
  [/^mm$/, 0.001],
];

const NUMBER = String.raw`\d+(?:[.,]\d*)?|[.,]\d+`;
const FEET_AND_INCHES = new RegExp(
  String.raw`^(${NUMBER}) ?(?:['’′]|ft)(?:[ -]?(${NUMBER}) ?(?:["”″]|''|in)?)?$`,
);
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER}) ?(\D*?)\.?$`);

const decimal = (text: string): number => Number(text.replace(',', '.'));

/** Of a list such as `3;5`, the greatest. */
function greatest(text: string, parse: (item: string) => number | undefined): number | undefined {
  if (text.length > 100) return undefined;
  const values = text
    .toLowerCase()
    .replaceAll(/\s+/g, ' ')
    .split(';')
    .map((item) => parse(item.replace(/^ ?(~|ca\.?|approx\.?)/, '').trim()));
  return values.every((value) => value !== undefined) ? Math.max(...values) : undefined;
}

/** Metres, from spellings such as `12,5`, `12.5 m`, `41 ft` and `7'4"`. */
export const parseLength = (text: string): number | undefined =>
  greatest(text, (item) => {
    const imperial = FEET_AND_INCHES.exec(item);
    if (imperial) return decimal(imperial[1]) * 0.3048 + decimal(imperial[2] ?? '0') * 0.0254;
    const metric = WITH_UNIT.exec(item);
    const unit = metric && METRES_PER.find(([spelling]) => spelling.test(metric[2]));
    return unit ? decimal(metric[1]) * unit[1] : undefined;
  });

/** A number of storeys, which may be fractional. */
export const parseCount = (text: string): number | undefined =>
  greatest(text, (item) => (/^\d+([.,]\d+)?$/.test(item) ? decimal(item) : undefined));
