// Moving, reshaping and copying what is selected.
import { boundsOfFigure, cornersOf, pathsOf, type Figure } from '../../../shared/editing/figure.ts';
import { closeOpening, setIntoWall } from '../../../shared/editing/gates/gates.ts';
import { around } from '../../../shared/editing/pick.ts';
import { coincide, GRAIN } from '../../../shared/editing/points.ts';
import {
  complaintAboutChange,
  deleteCorner,
  insertCorner,
  moveCorner,
  moveFigure,
} from '../../../shared/editing/reshape.ts';
import { endsOf } from '../../../shared/geometry/lines.ts';
import { boundsOf, centreOf } from '../../../shared/geometry/measure.ts';
import type { Bounds, Point } from '../../../shared/geometry/shapes.ts';
import { scenarioOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import type { Handle } from '../../tools/gesture.ts';
import { anchorOf } from '../../tools/selecting.ts';
import { notify } from '../messages.ts';
import { selectAll } from '../selection.ts';
import {
  addTo,
  editScene,
  idMakerFor,
  replaceFigures,
  replacer,
  subjectsOf,
  type Complaint,
} from './figures.ts';
import {
  catalogueIn,
  pickCorner,
  pickedCorner,
  selectedFigures,
  setDesk,
  setDrawing,
  takeTool,
} from './tool.ts';

/** Metres by which a duplicate lies beside its original. */
const BESIDE: Point = [2, -2];

const endsIn = ({ kind, item }: Figure): Point[] =>
  kind === 'wall' || kind === 'gate' ? endsOf(item.line) : [];

/** The gates among the figures that come without the walls beside them, and so need an opening of their own. */
function loneGates(figures: readonly Figure[]): string[] {
  const wallEnds = figures.filter(({ kind }) => kind === 'wall').flatMap(endsIn);
  const isLone = (gate: Figure): boolean =>
    !endsIn(gate).some((end) => wallEnds.some((tip) => coincide(tip, end)));
  return figures.filter((figure) => figure.kind === 'gate' && isLone(figure)).map(({ item }) => item.id);
}

function firstComplaint(ids: string[], act: (id: string) => Complaint): Complaint {
  return ids.reduce<Complaint>((complaint, id) => complaint ?? act(id), null);
}

/** A gate that leaves its wall closes its opening, and cuts another if it lands on a wall. */
export function moveSelection(studio: Studio, by: Point, reach: number): Complaint {
  const state = studio.store.getState();
  const figures = selectedFigures(state);
  const lone = loneGates(figures);
  const isLone = ({ kind, item }: Figure): boolean => kind === 'gate' && lone.includes(item.id);
  return editScene(studio, 'Move', (draft) => {
    const put = replacer(state, draft);
    for (const figure of figures) if (!isLone(figure)) put(moveFigure(figure, by));
    for (const id of lone) closeOpening(draft.site, id);
    for (const figure of figures.filter(isLone)) put(unwalled(moveFigure(figure, by)));
    return firstComplaint(lone, (id) => setIntoWall(draft.site, id, reach));
  });
}

function unwalled(figure: Figure): Figure {
  const item = { ...figure.item };
  if ('inWall' in item) delete item.inWall;
  return { ...figure, item } as Figure;
}

/** The figure as a drag of its handle leaves it. A gate and the walls that end at it stay joined. */
export function reshaped(state: StudioState, { at, side }: Handle, to: Point): [Figure, Figure][] {
  const [figure] = selectedFigures(state);
  if (!figure) return [];
  if (side) return [[figure, insertCorner(figure, side, to)]];
  const meeting = catalogueIn(state)
    .search(around(at, GRAIN))
    .filter((other) => endsIn(other).some((end) => coincide(end, at)));
  const joined = meeting.includes(figure) && meeting.some(({ kind }) => kind === 'gate') ? meeting : [figure];
  return joined.map((each) => [each, moveCorner(each, at, to)]);
}

function commit(studio: Studio, label: string, changes: [Figure, Figure][]): Complaint {
  const complaint = changes.map((change) => complaintAboutChange(...change)).find(Boolean);
  return (
    complaint ??
    replaceFigures(
      studio,
      label,
      changes.map(([, after]) => after),
    )
  );
}

export function reshape(studio: Studio, handle: Handle, to: Point): Complaint {
  const changes = reshaped(studio.store.getState(), handle, to);
  const moved = handle.side !== undefined || !coincide(handle.at, to);
  const complaint = moved ? commit(studio, handle.side ? 'Add Corner' : 'Move Corner', changes) : null;
  if (complaint === null) pickCorner(studio, to);
  return complaint;
}

/** False if no corner is picked, or if an undo has taken it away. */
export function deletePickedCorner(studio: Studio): boolean {
  const state = studio.store.getState();
  const [corner, [figure]] = [pickedCorner(state), selectedFigures(state)];
  if (!corner || !figure || !cornersOf(figure).some((point) => coincide(point, corner))) return false;
  const after = deleteCorner(figure, corner);
  const complaint =
    cornersOf(after).length === cornersOf(figure).length
      ? 'A slope needs both its foot and its top.'
      : commit(studio, 'Delete Corner', [[figure, after]]);
  if (complaint === null) pickCorner(studio, null);
  setDrawing(studio, { complaint });
  return true;
}

/** Null if none of them has a place. */
export function boundsOfAll(figures: readonly Figure[]): Bounds | null {
  const boxes = figures.filter((figure) => pathsOf(figure).length > 0).map(boundsOfFigure);
  const corners = boxes.flatMap(([west, south, east, north]): Point[] => [
    [west, south],
    [east, north],
  ]);
  return boxes.length > 0 ? boundsOf(corners) : null;
}

export function paste(
  studio: Studio,
  figures: readonly Figure[],
  by: Point,
  reach: number,
  label = 'Paste',
): Complaint {
  const state = studio.store.getState();
  if (!scenarioOf(state) && figures.some(({ kind }) => kind === 'crowd')) return 'Add a scenario first.';
  const newId = idMakerFor(state);
  const copies = figures.map((figure) => {
    const copy = moveFigure(figure, by);
    return { ...copy, item: { ...copy.item, id: newId(figure.item.id) } } as Figure;
  });
  const lone = loneGates(copies);
  const complaint = editScene(studio, label, (draft) => {
    for (const copy of copies) addTo(draft, lone.includes(copy.item.id) ? unwalled(copy) : copy);
    return firstComplaint(lone, (id) => setIntoWall(draft.site, id, reach));
  });
  if (complaint === null) selectAll(studio, subjectsOf(copies));
  return complaint;
}

export function copySelection(studio: Studio): void {
  const state = studio.store.getState();
  setDesk(studio, { clipboard: catalogueIn(state).named(state.selection) });
}

/** The copy follows the pointer until it is put down. */
export function startPasting(studio: Studio): void {
  const state = studio.store.getState();
  const figures = state.desk.clipboard;
  const middle = centreOf(boundsOfAll(figures) ?? boundsOf(siteOf(state).boundary));
  takeTool(studio, 'select');
  setDrawing(studio, { gesture: { phase: 'pasting', figures, anchor: anchorOf(figures, middle) } });
}

export function duplicateSelection(studio: Studio): void {
  const state = studio.store.getState();
  const complaint = paste(studio, catalogueIn(state).named(state.selection), BESIDE, 0, 'Duplicate');
  if (complaint) notify(studio, { tone: 'warning', text: complaint });
}
