import { boundsOf, centreOf } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { Incident, Scenario, ScenarioEvent } from '../../../shared/project/scenario.ts';
import { edit } from '../../actions/edit.ts';
import { EVENT_ACTIONS } from '../../actions/references.ts';
import { editScenario } from '../../actions/scenarios.ts';
import { openSheet } from '../../actions/selection.ts';
import { scenarioOf, sheetOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';

/** A new danger zone's radius is this share of the site's shorter side, up to so many metres. */
const FIRST_RADIUS = { share: 0.1, most: 15 };

/** Seconds of daily life before a new incident. */
const SETTLING = 60;

/** As results name it. */
export function incidentTitle(events: readonly ScenarioEvent[], index: number): string {
  const inOrder = events.filter(({ incident }) => incident).toSorted((a, b) => a.at - b.at);
  const number = inOrder.indexOf(events[index]) + 1;
  return events[index].incident?.name || `Incident ${number}`;
}

/** The place among the events of the incident that the inspector shows. */
export function chosenIncident(state: StudioState): number | null {
  const sheet = sheetOf(state);
  const isShown = state.workspace === 'Drill' && sheet?.kind === 'incident';
  return isShown && scenarioOf(state)?.events[sheet.index]?.incident ? sheet.index : null;
}

export const chooseIncident = (studio: Studio, index: number): void =>
  openSheet(studio, { kind: 'incident', index });

/** It begins with the last one, so that several can be clicked for the same moment. */
const firstTime = ({ events, dailyLife }: Scenario): number =>
  events.findLast(({ incident }) => incident)?.at ?? Math.min(SETTLING, dailyLife?.until ?? 0);

/** In the middle of the site, unless a place is given. */
export function addIncident(studio: Studio, at?: Point): void {
  const state = studio.store.getState();
  const scenario = scenarioOf(state);
  if (!scenario) return;
  const bounds = boundsOf(siteOf(state).boundary);
  const side = Math.min(bounds[2] - bounds[0], bounds[3] - bounds[1]);
  const radius = Math.max(1, Math.min(FIRST_RADIUS.most, Math.round(FIRST_RADIUS.share * side)));
  const event = {
    at: firstTime(scenario),
    incident: { centre: toCentimetres(at ?? centreOf(bounds)), radius },
  };
  editScenario(studio, 'Add Incident', ({ events }) => void events.push(event));
  chooseIncident(studio, scenario.events.length);
}

export const toCentimetres = ([x, y]: Point): Point => [Number(x.toFixed(2)), Number(y.toFixed(2))];

/** Changes with the same `burst` are one undo, as in a drag. */
export function editIncident(
  studio: Studio,
  index: number,
  label: string,
  recipe: (incident: Incident) => void,
  burst?: string,
): void {
  const { scenarioIndex } = studio.store.getState();
  edit(
    studio,
    label,
    ({ scenarios }) => {
      const incident = scenarios.at(scenarioIndex)?.events.at(index)?.incident;
      if (incident) recipe(incident);
    },
    burst,
  );
}

/** The inspector lets go of an incident, whose place in the list may have become another's. */
function changeEvents(studio: Studio, label: string, recipe: (events: ScenarioEvent[]) => unknown): void {
  editScenario(studio, label, ({ events }) => void recipe(events));
  if (studio.store.getState().sheet?.kind === 'incident') studio.store.setState({ sheet: null });
}

export const removeEvent = (studio: Studio, index: number): void =>
  changeEvents(studio, 'Remove Event', (events) => events.splice(index, 1));

/** The event goes too, unless it also closes or opens something. */
export const removeIncident = (studio: Studio, index: number): void =>
  changeEvents(studio, 'Remove Incident', (events) => {
    delete events[index].incident;
    if (EVENT_ACTIONS.every((action) => events[index][action] === undefined)) events.splice(index, 1);
  });
