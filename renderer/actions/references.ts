import { regionsOf } from '../../shared/project/layers.ts';
import type { Project } from '../../shared/project/project.ts';
import type { OccupantsPlan, Scenario, ScenarioEvent } from '../../shared/project/scenario.ts';
import type { Subject, SubjectKind } from '../viewport/types.ts';
import { setOptional } from './edit.ts';

export const EVENT_ACTIONS = ['close', 'open'] as const;

/** What an event can close and open. */
export const CLOSABLE_KINDS = ['gate', 'exit', 'assemblyArea'] as const satisfies SubjectKind[];

export const isClosable = ({ kind }: Subject): boolean => CLOSABLE_KINDS.some((other) => other === kind);

/** What a crowd and the buildings' occupants have in common. */
export type People = Pick<
  OccupantsPlan,
  'speed' | 'delay' | 'mix' | 'exits' | 'exitChoice' | 'role' | 'waitsForAlarm'
>;

export const peopleIn = ({ crowds, occupants }: Scenario): People[] => [...crowds, occupants];

/** Points the events, triggers and people that name a gate, an exit or an assembly area at `newId`, or at nothing. */
export function redirectReferences(project: Project, subject: Subject, newId: string | undefined): void {
  const { kind, id } = subject;
  if (!isClosable(subject)) return;
  // Where an id was used twice, they go on naming the item that keeps it.
  if (CLOSABLE_KINDS.some((other) => project.site[`${other}s`].some((item) => item.id === id))) return;
  for (const region of regionsOf(project.layers)) if (region.gate === id) setOptional(region, 'gate', newId);
  for (const scenario of project.scenarios) {
    const emptied = new Set<ScenarioEvent>();
    for (const event of scenario.events) {
      for (const action of EVENT_ACTIONS.filter((name) => event[name] === id)) {
        setOptional(event, action, newId);
        if (event.close === undefined && event.open === undefined && !event.incident) emptied.add(event);
      }
    }
    if (emptied.size > 0) scenario.events = scenario.events.filter((event) => !emptied.has(event));
    if (kind === 'gate') continue;
    // People who lose their last exit keep an empty list: letting them use any would change the result unasked.
    for (const people of peopleIn(scenario)) {
      if (people.exits?.includes(id))
        people.exits = people.exits.flatMap((exit) => (exit === id ? (newId ?? []) : exit));
    }
  }
}
