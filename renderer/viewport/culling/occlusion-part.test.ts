import { PerspectiveCamera } from 'three';
import { expect, test, vi } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import type { OccludingCity } from '../../../shared/visibility/city.ts';
import { townOf } from '../../../shared/visibility/testing/towns.ts';
import { noCounts } from '../frame/counts.ts';
import { Culler } from '../frame/culler.ts';
import type { Frame } from '../frame/part.ts';
import { DEFAULT_SETTINGS } from '../frame/settings.ts';
import type { StartSurveys } from './city-visibility.ts';
import { OcclusionPart } from './occlusion-part.ts';
import { serveSurveys, type SurveyRequest } from './survey-service.ts';

const boundary = rectangle(-40, -20, 40, 40);
const walled = townOf([{ id: 'block', outline: rectangle(-30, 0, 30, 15) }], boundary);
const opened = {
  ...walled,
  occluders: townOf([{ id: 'kiosk', outline: rectangle(20, 0, 30, 15) }], boundary).occluders,
};

/** Like a worker, it answers later. Unlike one, it goes on answering when closed. */
function stage(failing = false) {
  const asked: SurveyRequest[] = [];
  const start: StartSurveys = (city, answer) => {
    const serve = serveSurveys(city, (message) => answer(failing ? null : message));
    return { ask: (request) => void setTimeout(serve, 0, asked[asked.push(request) - 1]), close() {} };
  };
  const host = { software: false, wake: vi.fn(), redraw: vi.fn() };
  const part = new OcclusionPart(host, start);
  function frame(
    { occluders, origin }: OccludingCity,
    eye = [0.5, -10, 1.7],
    now: number | null = null,
    on = true,
  ) {
    const [camera, culler, counts] = [new PerspectiveCamera(), new Culler(), noCounts()];
    camera.position.fromArray(eye);
    camera.updateMatrixWorld();
    culler.aim(camera, 720);
    const settings = { ...DEFAULT_SETTINGS, techniques: { ...DEFAULT_SETTINGS.techniques, occlusion: on } };
    const content = { project: { site: { boundary } }, stage: { origin }, settings };
    part.prepare({ content, culler, occluders, now, counts } as Frame);
    return { hidden: culler.occlusion?.hidesPerson(0, 30), ...counts.visibility };
  }
  return { part, frame, asked, host };
}

test('a photograph surveys its own cell and no other, and nothing is hidden until that is done', async () => {
  const { part, frame, asked, host } = stage();
  expect(frame(walled).hidden).toBeUndefined();
  await part.ready();
  expect(host.redraw).toHaveBeenCalledOnce();
  expect(frame(walled)).toMatchObject({ hidden: true, cellSize: 1 });
  expect(asked).toHaveLength(1);
});

test('what was known before an edit is never used after it, even if it arrives late', async () => {
  const { part, frame } = stage();
  frame(walled);
  await part.ready();
  frame(walled, [5.5, -10, 1.7]);
  expect(frame(opened).hidden).toBeUndefined();
  await part.ready();
  expect(frame(opened).hidden).toBe(false);
  expect(frame(opened, [5.5, -10, 1.7]).hidden).not.toBe(true);
});

test("in the studio the camera's cell comes first, and then any street answers at once", async () => {
  const { frame, asked } = stage();
  await vi.waitUntil(() => frame(walled, undefined, 0).state === 'done', { timeout: 60_000 });
  expect(asked[0]).toMatchObject({ kind: 'cell', cell: { minX: 0, minY: -10, size: 1 } });
  expect(frame(walled, [-7, -3, 1.7], 0)).toMatchObject({ hidden: true, cellSize: 4 });
});

test('nothing is surveyed for a camera high up, or with occlusion off', () => {
  const { frame, asked } = stage();
  frame(walled, [0, -10, 900], 0);
  frame(walled, undefined, 0, false);
  expect(asked).toEqual([]);
});

test('if the worker fails, everything is drawn and nobody waits', async () => {
  const { part, frame } = stage(true);
  frame(walled);
  await part.ready();
  expect(frame(walled)).toMatchObject({ hidden: undefined, state: 'failed' });
  await part.ready();
});
