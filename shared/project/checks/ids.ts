import { pathText, type FieldPath, type Finding } from '../field-path.ts';
import { regionsOf } from '../layers.ts';
import type { Project } from '../project.ts';
import { faultAt } from './fault.ts';

type List = [path: FieldPath, items: readonly { id: string }[]];

type SiteList =
  | 'buildings'
  | 'obstacles'
  | 'walls'
  | 'water'
  | 'roads'
  | 'furniture'
  | 'gates'
  | 'exits'
  | 'slopes'
  | 'assemblyAreas'
  | 'countingLines'
  | 'measuringAreas';

const SHARED_NAMES = ' Gates, exits, assembly areas, counting lines and regions share their names.';

function* repeatsAmong(project: Project, lists: List[]): Generator<Finding> {
  const first = new Map<string, FieldPath>();
  for (const [path, items] of lists) {
    for (const [i, { id }] of items.entries()) {
      const earlier = first.get(id);
      if (!earlier) {
        first.set(id, [...path, i]);
        continue;
      }
      yield faultAt(project, [...path, i, 'id'], {
        code: 'project.duplicateId',
        cause: `is also the id of ${pathText(earlier)}`,
        remedy: `Give one of them another id.${lists.length > 1 ? SHARED_NAMES : ''}`,
      });
    }
  }
}

export function* checkIds(project: Project): Generator<Finding> {
  const onSite = (key: SiteList): List => [['site', key], project.site[key]];
  const regions = project.layers.map((layer, i): List => [['layers', i, 'regions'], regionsOf([layer])]);
  const namespaces: List[][] = [
    [onSite('buildings')],
    [onSite('obstacles')],
    [onSite('walls')],
    [onSite('water')],
    [onSite('roads')],
    [onSite('furniture')],
    [onSite('gates'), onSite('exits'), onSite('assemblyAreas'), onSite('countingLines'), ...regions],
    [onSite('slopes')],
    [onSite('measuringAreas')],
    [[['profiles'], project.profiles]],
    [[['layers'], project.layers]],
    [[['underlays'], project.underlays]],
    [[['figures'], project.figures ?? []]],
    [[['views'], project.views]],
    [[['scenarios'], project.scenarios]],
    ...project.scenarios.map(({ crowds }, i): List[] => [[['scenarios', i, 'crowds'], crowds]]),
  ];
  for (const lists of namespaces) yield* repeatsAmong(project, lists);
}
