import { expect, test } from 'vitest';
import { HOW_TO_NAME } from '../../../shared/importing/layers/assign-roles.ts';
import { warning } from '../../../shared/problems/problem.ts';
import { inFields } from './remedies.ts';

test.each([
  [HOW_TO_NAME, 'Check each layer’s role under “Layers”.'],
  [
    'To take them, give --include-hidden, or name them with --layer.',
    'To take them, tick “Hidden layers”, or give them a role under “Layers”.',
  ],
  [
    'Name their system, as in --crs EPSG:25832, or give --units m for a plain drawing.',
    'Name their system, such as EPSG:25832, under “Coordinates”, or give “Units” set to m for a plain drawing.',
  ],
  ['Import it with --replace.', 'Import it with “Import” set to “As a revision”.'],
  ['Choose from: "--odd".', 'Choose from: "--odd".'],
])('the studio words the remedy “%s” by its fields', (remedy, worded) => {
  expect(inFields(warning({ code: 'import.any', subject: '', message: '', remedy })).remedy).toBe(worded);
});
