import { rectangle } from '../../shared/geometry/shapes.ts';
import { ENGINE_VERSION, type DrillResult } from '../../shared/drill/result.ts';
import { error, fail, succeed, type Outcome } from '../../shared/problems/problem.ts';
import { completeProject } from '../../shared/project/project.ts';
import { createClient } from '../../shared/protocol/client.ts';
import type { StudioMessage } from '../../shared/protocol/messages.ts';
import type { EventName, Events, MethodName, Methods, Welcome } from '../../shared/protocol/methods.ts';
import type { Transport } from '../../shared/protocol/transport.ts';
import { runCommand } from '../commands/registry.ts';
import { startSession } from '../link/session.ts';

export const fairground = () =>
  completeProject({
    format: 1,
    name: 'Fairground',
    site: {
      boundary: rectangle(0, 0, 60, 40),
      buildings: [
        { id: 'hall', name: 'Market hall', outline: rectangle(5, 5, 25, 20), height: 12, colour: 'red' },
        { id: 'cafe', name: 'Café', outline: rectangle(5, 28, 15, 36) },
      ],
      gates: [{ id: 'main', line: rectangle(50, 19, 50, 21).slice(1, 3) }],
      exits: [
        { id: 'east', area: rectangle(58, 0, 60, 40) },
        { id: 'west', area: rectangle(0, 22, 1, 26) },
      ],
    },
    scenarios: ['day', 'night'].map((id) => ({
      id,
      crowds: [{ id: 'visitors', count: 50, area: rectangle(28, 2, 48, 38), exits: ['east'] }],
      events: [
        { at: 5, close: 'east' },
        { at: 9, close: 'main', open: 'east' },
      ],
    })),
  });

export const CLEARED: DrillResult = {
  engineVersion: ENGINE_VERSION,
  scenario: 'day',
  seed: 1,
  preset: 'measured',
  status: 'cleared',
  clearanceSeconds: 61.5,
  simulatedSeconds: 61.5,
  people: { placed: 50, out: 50, sheltered: 0, inside: 0, trapped: 0, staying: 0 },
  exits: { east: { count: 50 } },
  gates: {},
  assemblyAreas: {},
  countingLines: {},
  measuringAreas: {},
  timing: { setupSeconds: 0, stepSeconds: 0 },
  problems: [],
};

export const refusal = (code: string) => fail([error({ code, subject: '', message: code, remedy: 'None.' })]);

/** Lets every promise that can go on do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

/** A studio on the real client, with a host whose answers the test gives one by one. */
export async function openStudio(welcome: Partial<Welcome> = {}) {
  const requests: Extract<StudioMessage, { kind: 'request' }>[] = [];
  const downloads: string[] = [];
  let listener: Parameters<Transport['listen']>[0];
  const transport: Transport = {
    send(sent) {
      const message = sent as StudioMessage;
      if (message.kind === 'request') requests.push(structuredClone(message));
    },
    listen: (given) => void (listener = given),
    close() {},
  };

  const host = {
    asked: <M extends MethodName>(method: M) =>
      requests
        .filter((request) => request.method === method)
        .map(({ params }) => params as Methods[M]['params']),
    /** Answers the last such request, or the one at `index`. */
    async reply<M extends MethodName>(method: M, outcome: Outcome<Methods[M]['result']>, index = -1) {
      await settle();
      const request = requests.filter((other) => other.method === method).at(index);
      if (!request) throw new Error(`The studio has not asked for ${method}.`);
      listener.onMessage({ kind: 'reply', id: request.id, outcome });
      await settle();
    },
    emit: <E extends EventName>(name: E, data: Events[E]) =>
      listener.onMessage({ kind: 'event', name, data }),
    drop: () => listener.onClose(),
  };

  const starting = startSession({
    theme: 'dark',
    onMenuCommand: (studio, id) => void runCommand(studio, id),
    platform: {
      connect: () => Promise.resolve(succeed(createClient(transport))),
      pickFile: () => Promise.resolve(null),
      download: (name, content) => void downloads.push(typeof content === 'string' ? content : name),
    },
  });
  const opened = welcome.opened ?? succeed({ project: fairground(), folder: '/projects/fair' });
  await host.reply(
    'session.start',
    succeed({
      shell: 'browser',
      version: '0',
      autoplay: false,
      projectsFolder: '/projects',
      ...welcome,
      opened,
    }),
  );
  if (!opened.ok) await host.reply('project.create', succeed({ project: fairground(), folder: null }));
  const started = await starting;
  if (!started.ok) throw new Error('The studio did not start.');

  const studio = started.value;
  const state = () => studio.store.getState();
  return {
    studio,
    host,
    downloads,
    state,
    project: () => state().history.present,
    /** Does not wait for the command to end, as most wait for the host or the user. */
    run: async (id: string) => {
      void runCommand(studio, id);
      await settle();
    },
    answer: async (choice: string | null) => {
      const { dialog } = state();
      if (!dialog || !('answer' in dialog)) throw new Error('The studio has asked nothing.');
      dialog.answer(choice);
      await settle();
    },
  };
}
