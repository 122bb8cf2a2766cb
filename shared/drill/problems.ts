// What a drill has to say about its people.
import { footprintOf } from '../city/footprint.ts';
import { ringContains } from '../geometry/measure.ts';
import type { Point } from '../geometry/shapes.ts';
import { error, warning, type Problem } from '../problems/problem.ts';
import type { Site } from '../project/site.ts';

const number = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');

export const people = (count: number): string => (count === 1 ? '1 person' : `${number(count)} people`);

const rounded = ([x, y]: Point): Point => [Math.round(x * 100) / 100, Math.round(y * 100) / 100];

const place = (at: Point): string => `(${rounded(at).join(', ')})`;

export const tooManyPeople = (scenario: string, count: number, most: number): Problem =>
  error({
    code: 'drill.tooManyPeople',
    subject: scenario,
    message: `The drill has ${people(count)}; the limit is ${number(most)}.`,
    remedy: 'Lower the counts, or split the site.',
  });

export const nobodyToScale = (scenario: string): Problem =>
  error({
    code: 'drill.nobodyToScale',
    subject: scenario,
    message: `Scenario "${scenario}" has no people, so there is nowhere to put the number asked for.`,
    remedy: 'Add a crowd with an area and a count, or give a building occupants.',
  });

export const nobody = (scenario: string): Problem =>
  warning({
    code: 'drill.nobody',
    subject: scenario,
    message: `Scenario "${scenario}" has no people.`,
    remedy: 'Add a crowd, or give a building occupants.',
  });

export const overfull = (crowd: string, count: number, fit: number, at: Point): Problem =>
  error({
    code: 'drill.overfull',
    subject: crowd,
    message: `Crowd "${crowd}" has ${people(count)}, but only ${number(fit)} fit on the free ground it is given.`,
    remedy: 'Lower its count or enlarge its area.',
    at: rounded(at),
  });

export const noRoomLeft: Problem = error({
  code: 'drill.noRoomLeft',
  subject: 'layers',
  message: 'The paint leaves no ground for some of the people, so the drill goes on without it.',
  remedy: 'Erase some of the solid paint, or start the drill again.',
});

export const noGround = (crowd: string, reachableOnly: boolean, at: Point): Problem =>
  error({
    code: 'drill.noGround',
    subject: crowd,
    message: `The area of crowd "${crowd}" has no walkable ground outside the exits${
      reachableOnly ? ' from which an exit can be reached' : ''
    }, so 0 people fit.`,
    remedy: `Move the area onto open ground inside the boundary${reachableOnly ? ', or add an exit' : ''}.`,
    at: rounded(at),
  });

export const noRoomForBody = (crowd: string, profile: string, at: Point): Problem =>
  error({
    code: 'drill.noRoomForBody',
    subject: crowd,
    message: `Crowd "${crowd}" has no place left near ${place(at)} that suits profile "${profile}".`,
    remedy: 'Give it level ground that is wide enough, or lower that profile’s share.',
    at: rounded(at),
  });

export const assemblyAreaFull = (area: string, capacity: number, seconds: number): Problem =>
  warning({
    code: 'drill.assemblyAreaFull',
    subject: area,
    message: `Assembly area "${area}" was full, with ${people(capacity)}, after ${seconds} s.`,
    remedy: 'Raise its capacity, or check that the others have somewhere else to go.',
  });

export const offGround = (crowd: string, position: number, at: Point): Problem =>
  error({
    code: 'drill.offGround',
    subject: crowd,
    message: `Position ${position + 1} of crowd "${crowd}", ${place(at)}, is not on ground where a person fits.`,
    remedy: 'Move it inside the boundary and out of buildings, obstacles, walls, furniture and solid paint.',
    at: rounded(at),
  });

export const movedApart = (crowd: string, count: number, at: Point): Problem =>
  warning({
    code: 'drill.movedApart',
    subject: crowd,
    message: `${people(count)} of crowd "${crowd}" stood too close to someone else or to a wall, first at ${place(at)}, and started on the nearest free spot.`,
    remedy: 'Keep positions 0.3 m from each other and 0.2 m from walls.',
    at: rounded(at),
  });

export const blockedEntrance = (building: string, at: Point): Problem =>
  warning({
    code: 'drill.blockedEntrance',
    subject: building,
    message: `The entrance of "${building}" at ${place(at)} is not on a wall with open ground in front of it, and is not used.`,
    remedy:
      'Move it onto a wall that faces open ground, or clear what stands before it, such as solid paint.',
    at: rounded(at),
  });

export const unusableDoors = (building: string, at: Point): Problem =>
  warning({
    code: 'drill.unusableDoors',
    subject: building,
    message: `No door that the rules gave "${building}" leads to an exit, so its people use the default door.`,
    remedy: 'Give it an entrance of its own, or reroll it.',
    at: rounded(at),
  });

export const leftEmpty = (building: string, count: number): Problem =>
  warning({
    code: 'drill.leftEmpty',
    subject: building,
    message: `No exit can be reached from "${building}", so the drill leaves out its ${people(count)}.`,
    remedy: 'To count them, give the building an entrance onto ground from which an exit can be reached.',
  });

export const narrowedEntrance = (building: string, at: Point, width: number): Problem =>
  warning({
    code: 'drill.narrowedEntrance',
    subject: building,
    message: `The entrance of "${building}" at ${place(at)} is wider than its wall, and counts as ${width.toFixed(2)} m.`,
    remedy: 'Correct its width, which is in metres.',
    at: rounded(at),
  });

export const exitCoversGate = (exit: string, gate: string, at: Point): Problem =>
  warning({
    code: 'drill.exitCoversGate',
    subject: gate,
    message: `"${exit}" reaches past gate "${gate}", so people leave before the gate can count or stop them.`,
    remedy: 'Let its area start at the gate or behind it.',
    at: rounded(at),
  });

export const unusableWaypoint = (crowd: string, waypoint: number, at: Point): Problem =>
  error({
    code: 'drill.unusableWaypoint',
    subject: crowd,
    message: `Waypoint ${waypoint + 1} of crowd "${crowd}", ${place(at)}, has no ground where a person fits.`,
    remedy: 'Move it onto open ground, or enlarge its radius.',
    at: rounded(at),
  });

export const unusableExit = (exit: string, at: Point): Problem =>
  warning({
    code: 'drill.unusableExit',
    subject: exit,
    message: `Nobody can step into "${exit}": it has no ground that is clear of the walls.`,
    remedy: 'Make its area at least 0.5 m deep, on open ground inside the boundary.',
    at: rounded(at),
  });

export function trappedOutdoors(site: Site, group: string, count: number, at: Point, aim: string): Problem {
  const around = site.buildings.find((building) =>
    footprintOf(building).some(({ holes }) => holes.some((hole) => ringContains(hole, ...at))),
  );
  const where = around ? `in the courtyard of "${around.id}", near ${place(at)}` : `near ${place(at)}`;
  return warning({
    code: 'drill.trapped',
    subject: group,
    message: `${people(count)} of "${group}" cannot reach ${aim}, ${where}.`,
    remedy:
      'Give the place an opening that is wide enough for them, reopen a gate or an exit, or add an exit.',
    at: rounded(at),
  });
}

export const trappedIndoors = (building: string, count: number, at: Point, proviso: string): Problem =>
  warning({
    code: 'drill.trapped',
    subject: building,
    message: `${people(count)} inside "${building}" cannot reach an open exit${proviso}.`,
    remedy:
      'Give the building an entrance onto ground from which an exit can be reached, wide enough for them. If it is filled by floor area, the scenario can leave such buildings empty.',
    at: rounded(at),
  });

export const timeLimit = (scenario: string, count: number, seconds: number): Problem =>
  warning({
    code: 'drill.timeLimit',
    subject: scenario,
    message: `The time limit of ${seconds} s was reached with ${people(count)} still inside.`,
    remedy: 'Raise the scenario’s "limitSeconds", or widen the way out.',
  });
