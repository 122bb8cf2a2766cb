const FIELDS = new Map([
  ['--layer', 'Layers'],
  ['--units', 'Units'],
  ['--crs', 'Coordinates'],
  ['--height-property', 'Height from'],
  ['--include-hidden', 'Hidden layers'],
  ['--include-paper-space', 'Paper space'],
  ['--model', 'Method'],
  ['--up', 'Up axis'],
  ['--cell', 'Cell size'],
  ['--crop', 'a drag over the preview'],
  ['--replace', 'Import'],
  ['--no-replace', 'Import'],
]);

/** The importer's remedies name its flags. This adds where the dialog has them. */
export function inFields(remedy: string): string {
  const fields = new Set(remedy.match(/--[a-z-]+/g)?.flatMap((flag) => FIELDS.get(flag) ?? []));
  if (fields.size === 0) return remedy;
  return `${remedy} Here, use ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(fields)}.`;
}
