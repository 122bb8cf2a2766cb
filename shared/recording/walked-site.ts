import { readCoats } from '../drill/paint/coats.ts';
import { paintedSite } from '../drill/paint/solids.ts';
import type { Work } from '../project/files.ts';
import { layersIn } from '../project/layers.ts';
import type { Scenario } from '../project/scenario.ts';
import type { Site } from '../project/site.ts';
import { Damage } from './damage.ts';

/** The site on which a drill was run, with the walls that were painted on it. Analyse on this one. */
export function walkedSite({ project, files }: Work, scenario: Scenario): Site {
  const solid = layersIn(project.layers, scenario).filter(
    ({ kind }) => kind === 'collision' || kind === 'height',
  );
  const coats = readCoats(solid, files);
  const site = coats.ok ? paintedSite(project.site, coats.value) : coats;
  // The drill could not have started with such a layer.
  if (!site.ok) throw new Damage('one of its painted layers cannot be read');
  return site.value;
}
