import { expect, test } from 'vitest';
import { wayThrough } from '../../../shared/drill/ground/gates.ts';
import { axisThrough } from '../../../shared/editing/points.ts';
import { path } from '../../../shared/editing/testing/sites.ts';
import { endsOf } from '../../../shared/geometry/lines.ts';
import { oneWayArrow } from './symbols.ts';

test.each(['leftToRight', 'rightToLeft'] as const)(
  'a %s arrow points the way that a drill lets people go',
  (direction) => {
    const gate = { id: 'gate', line: path(1, 1, 4, 5), direction };
    const { along } = axisThrough(...endsOf(oneWayArrow(gate)[0]));
    expect(along).toEqual(wayThrough(gate)?.map((value) => expect.closeTo(value, 4)));
  },
);
