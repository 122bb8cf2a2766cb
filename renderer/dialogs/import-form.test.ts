import { expect, test } from 'vitest';
import type { ImportRequest } from '../store/state.ts';
import { formFor, optionsFrom } from './import-form.ts';

const request: ImportRequest = {
  file: { name: 'plan.dxf', bytes: new Uint8Array() },
  options: {},
  into: null,
  again: true,
  layers: [
    { name: 'Houses', role: 'footprint', shapes: 4 },
    { name: 'K2', role: 'ignore', shapes: 1 },
  ],
};

test('an untouched form leaves everything to the importer', () => {
  expect(optionsFrom(formFor(request), request)).toEqual({});
});

test('changing one role names every layer, so that the others are not dropped', () => {
  const form = formFor(request);
  form.layers[1].role = 'wall';
  const options = optionsFrom(form, request);
  expect(options.layers).toEqual([
    { name: 'Houses', role: 'footprint' },
    { name: 'K2', role: 'wall' },
  ]);
  const retry = { ...request, options };
  expect(optionsFrom(formFor(retry), retry)).toEqual(options);
});

test.each(['28992', ' epsg 28992', 'EPSG:28992'])('"%s" is an EPSG code', (crs) => {
  expect(optionsFrom({ ...formFor(request), crs }, request).crs).toBe('EPSG:28992');
});
