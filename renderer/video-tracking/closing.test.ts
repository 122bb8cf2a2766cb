import { expect, test } from 'vitest';
import { succeed } from '../../shared/problems/problem.ts';
import { openStudio } from '../testing/studio.ts';
import { deskOf } from './desk.ts';
import { edit } from './edits.ts';

test('the desktop asks about unsaved tracks, and on Save closes only once they are written', async () => {
  const { studio, host } = await openStudio({ shell: 'desktop' });
  const asks = () => host.asked('window.update').at(-1).unsaved;
  expect(asks()).toBe(false);
  deskOf(studio).setState({ video: { name: 'gate.mp4', framesPerSecond: 10 } });
  edit(studio, { tracks: [{ id: 1, first: 0, points: [[3, 4]] }] });
  expect(asks()).toBe(true);

  host.emit('window.saveAndClose', null);
  await host.reply('delivery.open', succeed(null));
  expect(host.asked('window.close')).toEqual([]);
  host.emit('window.saveAndClose', null);
  await host.reply('delivery.open', succeed({ ticket: 'one', name: 'gate.txt' }));
  await host.reply('delivery.write', succeed(null));
  expect(host.asked('window.close')).toHaveLength(1);
  expect(host.asked('project.save')).toEqual([]);
  expect(asks()).toBe(false);
});
