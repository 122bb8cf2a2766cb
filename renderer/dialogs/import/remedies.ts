import type { Problem } from '../../../shared/problems/problem.ts';

const FIELDS = new Map([
  ['--layer', '“Layers”'],
  ['--units', '“Units”'],
  ['--crs', '“Coordinates”'],
  ['--height-property', '“Height from”'],
  ['--model', '“Method”'],
  ['--up', '“Up axis”'],
  ['--cell', '“Cell size”'],
  ['--crop', 'crop'],
  ['--replace', '“As a revision”'],
  ['--no-replace', '“Into” this project'],
]);

/** Where a flag's name cannot simply give way to its field's. */
const PHRASES: [RegExp, string][] = [
  [/Name the layers with --layer NAME=ROLE\..*/, 'Check each layer’s role under “Layers”.'],
  [/name them with --layer/, 'give them a role under “Layers”'],
  [/give --include-hidden/, 'tick “Hidden layers”'],
  [/give --include-paper-space/, 'tick “Paper space”'],
  [/give --crop/, 'drag over the preview to crop it'],
  [/with --crop/, 'by a drag over the preview'],
  [/as in --crs (\S+\d)/, 'such as $1, under “Coordinates”'],
  [/with --(no-)?replace/, 'with “Import” set to --$1replace'],
  [/(--units|--up|--model) (m|y|z|triangles)\b/, '$1 set to $2'],
];

/** The importer's remedies name its flags. This names the import dialog's fields in their place. */
export function inFields<T extends Problem>(problem: T): T {
  const phrased = PHRASES.reduce((text, [flag, field]) => text.replace(flag, field), problem.remedy);
  return { ...problem, remedy: phrased.replaceAll(/--[a-z-]+/g, (flag) => FIELDS.get(flag) ?? flag) };
}
