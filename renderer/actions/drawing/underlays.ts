import { shifted } from '../../../shared/editing/points.ts';
import { fittedTo, scaledBy } from '../../../shared/editing/underlay.ts';
import { pictureEnding } from '../../../shared/formats/pictures.ts';
import type { Segment } from '../../../shared/geometry/lines.ts';
import { boundsOf, distance } from '../../../shared/geometry/measure.ts';
import type { Point } from '../../../shared/geometry/shapes.ts';
import type { PlanFile } from '../../../shared/importing/types.ts';
import { error } from '../../../shared/problems/problem.ts';
import type { Underlay } from '../../../shared/project/project.ts';
import { projectOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { freeId } from '../../store/subjects.ts';
import { edit } from '../edit.ts';
import { showFailure } from '../messages.ts';
import type { Complaint } from './figures.ts';
import { setDrawing, takeTool } from './tool.ts';

const NOT_ADDED = 'The picture could not be added';

/** Metres per pixel, as a project allows. */
const COARSEST = 1000;

export const isPicture = ({ name, bytes }: PlanFile): boolean =>
  /\.(png|jpe?g)$/i.test(name) || pictureEnding(bytes) !== undefined;

export const decodePicture = (bytes: Uint8Array): Promise<ImageBitmap | null> =>
  createImageBitmap(new Blob([Uint8Array.from(bytes)])).catch(() => null);

/** The one that the underlay tools act on. */
function underlayOf(state: StudioState): Underlay | undefined {
  const { underlays } = projectOf(state);
  return underlays.find(({ id }) => id === state.drawing.underlay) ?? underlays.at(-1);
}

/** Lays the picture over the site, and asks for its scale. */
export async function addUnderlay(studio: Studio, { name, bytes }: PlanFile): Promise<void> {
  const { documentKey } = studio.store.getState();
  const picture = await decodePicture(bytes);
  if (!picture) {
    const message = `${name} cannot be read as a picture. It may be damaged, or too large.`;
    const remedy = 'Save it again as a PNG or JPEG, with fewer pixels if it has very many.';
    return showFailure(studio, NOT_ADDED, [
      error({ code: 'underlay.unreadable', subject: name, message, remedy }),
    ]);
  }
  const size = { width: picture.width, height: picture.height };
  picture.close();
  const stored = await studio.host.call('image.store', { name, bytes });
  if (!stored.ok) return showFailure(studio, NOT_ADDED, stored.problems);

  const state = studio.store.getState();
  if (state.documentKey !== documentKey) return;
  const id = freeId('underlay', (taken) => projectOf(state).underlays.some((other) => other.id === taken));
  const { origin, cell } = fittedTo(boundsOf(siteOf(state).boundary), size);
  const placed = { origin, cell: Math.min(cell, COARSEST), rotation: 0, opacity: 0.6 };
  edit(
    studio,
    'Add Underlay',
    ({ underlays }) => void underlays.push({ id, name, ...stored.value, ...placed }),
  );
  studio.store.setState({ workspace: 'Site', frame: { target: 'site' } });
  takeUnderlayTool(studio, id, 'scaleUnderlay');
}

export function takeUnderlayTool(
  studio: Studio,
  underlay: string,
  tool: 'scaleUnderlay' | 'moveUnderlay',
): void {
  takeTool(studio, tool);
  setDrawing(studio, { underlay });
}

export const changeUnderlay = (studio: Studio, id: string, label: string, change: Partial<Underlay>): void =>
  edit(
    studio,
    label,
    ({ underlays }) => void Object.assign(underlays.find((other) => other.id === id) ?? {}, change),
  );

export function removeUnderlay(studio: Studio, id: string): void {
  edit(studio, 'Remove Underlay', (project) => {
    project.underlays = project.underlays.filter((other) => other.id !== id);
  });
  if (studio.store.getState().drawing.tool.endsWith('Underlay')) takeTool(studio, 'select');
}

const GONE = 'There is no underlay.';

export function moveUnderlay(studio: Studio, by: Point): Complaint {
  const underlay = underlayOf(studio.store.getState());
  if (!underlay) return GONE;
  changeUnderlay(studio, underlay.id, 'Move Underlay', { origin: shifted(underlay.origin, by) });
  return null;
}

export function scaleUnderlay(studio: Studio, between: Segment, metres: number): Complaint {
  const underlay = underlayOf(studio.store.getState());
  if (!underlay) return GONE;
  const placed = scaledBy(underlay, between, metres);
  if (placed.cell > COARSEST) return `That would make each pixel more than ${COARSEST} m wide.`;
  changeUnderlay(studio, underlay.id, 'Scale Underlay', placed);
  takeTool(studio, 'select');
  // The camera follows, so that a picture that grows or shrinks a great deal is not lost from view.
  const [[x, y], scale] = [between[0], metres / distance(...between)];
  const shown = siteOf(studio.store.getState()).boundary.map(([east, north]): Point => [
    x + scale * (east - x),
    y + scale * (north - y),
  ]);
  studio.store.setState({ frame: { target: 'bounds', bounds: boundsOf(shown) } });
  return null;
}
