// What a drill has to say about daily life, incidents and callbacks.
import { warning, type Problem } from '../../problems/problem.ts';
import type { Layer } from '../../project/layers.ts';
import { people } from '../problems.ts';

export const offGround = ({ id, file }: Layer, what: string): Problem =>
  warning({
    code: 'layer.offGround',
    subject: id,
    file,
    message: `Nothing of ${what} is painted on walkable ground, so it has no effect.`,
    remedy: 'Paint it where people can stand, and check the layer’s origin and cell.',
  });

export const stranded = (place: string, count: number): Problem =>
  warning({
    code: 'drill.trapped',
    subject: place,
    message: `${people(count)} could not come out of "${place}", as no way leads from there to an open exit.`,
    remedy: 'Check what closes the way: a gate, an exit or a danger zone.',
  });

export const overtaken = (building: string, count: number): Problem =>
  warning({
    code: 'drill.shelterOvertaken',
    subject: building,
    message: `${people(count)} had taken shelter in "${building}" when a later incident reached it. They still count as sheltered.`,
    remedy:
      'To see them leave, run that incident in a scenario of its own, with them as the building’s occupants.',
  });

const THWARTED = {
  shelter: 'found no building that had room and could be reached',
  watch: 'found no place from which to watch',
  respond: 'could not get to an incident',
};

export const thwarted = (role: keyof typeof THWARTED, count: number): Problem =>
  warning({
    code: 'drill.roleThwarted',
    subject: role,
    message: `${people(count)} in the role "${role}" ${THWARTED[role]}. They fled, and are counted with those who flee.`,
    remedy: 'Check the ways to the buildings and the incidents, or lower that role’s share.',
  });

export const neverBegan = (incident: string, at: number): Problem =>
  warning({
    code: 'drill.incidentTooLate',
    subject: incident,
    message: `"${incident}" was set for ${at} s, but the drill had ended by then.`,
    remedy: 'Set it earlier, or keep people there with daily life or "waitsForAlarm".',
  });

export const noResponse = (limit: number): Problem =>
  warning({
    code: 'drill.respondersLate',
    subject: 'respond',
    message: `Not every responder had reached an incident by the time limit of ${limit} s.`,
    remedy: 'Check for a closed gate on their way, or raise the scenario’s "limitSeconds".',
  });
