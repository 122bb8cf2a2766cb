import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { rectangle } from '../../shared/geometry/shapes.ts';
import type { Outcome } from '../../shared/problems/problem.ts';
import { completeProject } from '../../shared/project/project.ts';
import { userPlaces } from '../user/places.ts';
import { scratch } from '../projects/testing/scratch.ts';

/** A folder that lasts for one test, with Muster's own places inside it. */
export function sandbox() {
  const root = scratch();
  const at = (...names: string[]) => path.join(root, ...names);
  function write(name: string, content: string) {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
    return at(name);
  }
  const addProject = (folder: string, project = yard()) =>
    path.dirname(write(`${folder}/project.json`, JSON.stringify(project)));
  return { at, write, addProject, places: userPlaces(at('home')) };
}

export const yard = (name = 'Yard') =>
  completeProject({
    format: 1,
    name,
    site: {
      boundary: rectangle(0, 0, 40, 20),
      buildings: [{ id: 'hall', outline: rectangle(18, 6, 24, 14) }],
      exits: [{ id: 'east', area: rectangle(38, 8, 40, 12) }],
    },
    scenarios: [{ id: 'base', crowds: [{ id: 'visitors', count: 60, area: rectangle(2, 2, 14, 18) }] }],
  });

/** Two houses with a street between them, in longitude and latitude. */
export function twoHousesPlan() {
  const features = [12.5, 12.5005].map((west) => {
    const ring = rectangle(west, 41.9, west + 0.0003, 41.9002);
    const geometry = { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
    return { type: 'Feature', properties: { building: 'yes' }, geometry };
  });
  const text = JSON.stringify({ type: 'FeatureCollection', features });
  return { name: 'houses.geojson', bytes: new TextEncoder().encode(text) };
}

export function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new Error(JSON.stringify(outcome.problems));
  return outcome.value;
}

/** The codes of a failure. A success has none, whatever its warnings. */
export const refusalOf = (outcome: Outcome<unknown>) =>
  outcome.ok ? [] : outcome.problems.map(({ code }) => code);
