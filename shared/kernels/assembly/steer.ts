// The `headway` walker, for four rows at a time. No row's result depends on the three beside it.
import { chooseDirections } from './headway/direction';
import { noted, WISH_X, WISH_Y } from './headway/notes';
import { chooseSpeeds } from './headway/speed';
import { freeSpeed, headingX, headingY, nextVx, nextVy, pace, stalled } from './parts/crowd';
import {
  anywhere,
  either,
  firstLanes,
  fourAt,
  fourBytesAt,
  largest,
  pick,
  setFour,
  times,
  where,
} from './parts/lanes';
import { nearestSquared, neighbourCount, seenCount } from './parts/neighbours';

export function steer(from: i32, to: i32): void {
  for (let row = from; row < to; row += 4) {
    const real = firstLanes(to - row);
    const seen = where(real, fourBytesAt(seenCount, row));
    const wanted = times(fourAt(freeSpeed, row), fourAt(pace, row));
    let velocityX = times(fourAt(headingX, row), wanted);
    let velocityY = times(fourAt(headingY, row), wanted);
    const heedful = where(real, i32x4.gt_s(either(seen, fourAt(stalled, row)), i32x4.splat(0)));
    if (anywhere(heedful)) {
      const most = largest(seen);
      chooseDirections(row, heedful, seen, most);
      const squared = chooseSpeeds(row, wanted, seen, most);
      const seesAll = where(real, i32x4.eq(seen, fourBytesAt(neighbourCount, row)));
      setFour(nearestSquared, row, where(seesAll, squared));
      velocityX = pick(heedful, noted(WISH_X, 0), velocityX);
      velocityY = pick(heedful, noted(WISH_Y, 0), velocityY);
    }
    setFour(nextVx, row, pick(real, velocityX, fourAt(nextVx, row)));
    setFour(nextVy, row, pick(real, velocityY, fourAt(nextVy, row)));
  }
}
