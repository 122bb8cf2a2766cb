import { expect, test } from 'vitest';
import { rectangle } from '../../../shared/geometry/shapes.ts';
import { completeProject } from '../../../shared/project/project.ts';
import { CityDeriver } from './derive/deriver.ts';
import { TEXTURE_SIZE } from './derive/messages.ts';
import { Supply, type CityOrder, type Delivery } from './supply.ts';

function town(name: string, east: number): CityOrder {
  const buildings = [0, 500, 1000].map((x) => ({
    id: `${name}-${x}`,
    outline: rectangle(east + x + 10, 10, east + x + 25, 20),
    rules: 'builtin:terrace',
  }));
  const boundary = rectangle(east, 0, east + 1200, 100);
  const { site } = completeProject({ format: 1, site: { boundary, buildings } });
  return { site, files: new Map(), origin: [east + 600, 50], alone: null };
}

test('nothing of a city that was still coming is delivered with the next, but for its textures', async () => {
  const deliveries: Delivery[] = [];
  const deriver = new CityDeriver(() => Promise.resolve(new Uint8ClampedArray(4 * TEXTURE_SIZE ** 2)));
  let [builds, textures] = [0, 0];
  async function build(name: string) {
    if (++builds === 2) supply.order(town('new', 5000));
    const built = await deriver.build(name);
    textures += built.textures.length;
    return built;
  }
  const supply = new Supply(
    () => ({ change: (change) => deriver.change(change), build, dispose() {} }),
    { deliver: (delivery) => deliveries.push(delivery), fail: expect.unreachable },
    Infinity,
  );
  supply.order(town('old', 0));
  await supply.ready();
  const pieces = deliveries.flatMap(({ batches }) => batches.flatMap((batch) => batch.pieces));
  expect(pieces.map(({ id }) => id).toSorted()).toEqual(['new-0', 'new-1000', 'new-500']);
  expect(textures).toBeGreaterThan(0);
  expect(deliveries.flatMap((delivery) => delivery.textures)).toHaveLength(textures);
});
