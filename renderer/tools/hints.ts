import type { Gesture } from './gesture.ts';
import { encloses } from './sketching.ts';
import type { Form, Tool } from './tools.ts';

const AREA = 'Drag a rectangle, or click the corners one by one.';

const AT_FIRST: Record<Form, string> = {
  select: 'Click to select. Shift adds, and Shift-drag boxes.',
  area: AREA,
  slope: AREA,
  line: 'Click its points one by one.',
  segment: 'Click its two ends.',
  point: 'Click the place.',
  gate: 'Click a wall to cut an opening, or drag across a gap.',
  ruler: 'Click the points to measure between.',
  gauge: 'Click two points.',
};

function whileSketching(form: Form, points: number): string {
  if (form === 'gauge') return 'Click the second point.';
  if (form === 'segment' || form === 'gate') return 'Click the other end, or type a length.';
  if (points === 1 && form !== 'ruler')
    return 'Click the next point, or type a length or a size such as 12x8.';
  if (points === 2 && encloses(form)) return 'Click the next corner, or type x8 for a rectangle 8 m deep.';
  return 'Click the next point, or type a length. Enter finishes, and Backspace takes one back.';
}

/** What to do next. */
export function hintFor(
  { form, hint }: Tool,
  gesture: Gesture,
  selected: number,
  hasCorner: boolean,
): string {
  switch (gesture.phase) {
    case 'sketching':
      return whileSketching(form, gesture.points.length);
    case 'aiming':
      return 'Click the side that is the top.';
    case 'measured':
      return form === 'gauge'
        ? 'Type the real distance between them, and press Enter.'
        : 'Click to measure again.';
    case 'pasting':
      return 'Click to put it down. Enter pastes it where it was.';
    case 'moving':
    case 'reshaping':
      return 'Let go to put it down, or type a distance. Alt suspends snapping.';
    default:
      if (form !== 'select' || selected === 0) return hint ?? AT_FIRST[form];
      if (hasCorner) return 'Drag the corner, or press Delete to remove it.';
      return selected === 1
        ? 'Drag it or its corners. The dots add corners.'
        : 'Drag one of them to move them all.';
  }
}
