import { toThousandths } from '../../shared/maths/numbers.ts';
import type { SavedView, Viewpoint } from '../../shared/project/views.ts';
import { projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import { freeId } from '../store/subjects.ts';
import { cameraFor } from '../viewport/camera/saved-views.ts';
import type { ViewSettings } from '../viewport/frame/settings.ts';
import { edit } from './edit.ts';
import { notify } from './messages.ts';

/** The camera moves too often to be kept in the store. */
const viewpoints = new WeakMap<Studio, Viewpoint>();

export const noteViewpoint = (studio: Studio, viewpoint: Viewpoint): void =>
  void viewpoints.set(studio, viewpoint);

/** Where the viewport's camera is. Undefined if nothing has been drawn. */
export const viewpointIn = (studio: Studio): Viewpoint | undefined => viewpoints.get(studio);

export function changeViewSettings({ store }: Studio, change: Partial<ViewSettings>): void {
  const { viewSettings } = store.getState();
  const isNews = Object.entries(change).some(
    ([key, value]) => viewSettings[key as keyof ViewSettings] !== value,
  );
  if (isNews) store.setState({ viewSettings: { ...viewSettings, ...change } });
}

const toMillimetres = (place: Viewpoint['eye']): Viewpoint['eye'] =>
  place.map(toThousandths) as Viewpoint['eye'];

export function saveView(studio: Studio): void {
  const state = studio.store.getState();
  const viewpoint = viewpointIn(studio);
  if (!viewpoint) return;
  const { views } = projectOf(state);
  const id = freeId('view', (wish) => views.some((view) => view.id === wish));
  const name = `View ${id.split('-').at(1) ?? 1}`;
  const view: SavedView = {
    id,
    name,
    eye: toMillimetres(viewpoint.eye),
    look: toMillimetres(viewpoint.look),
    fov: viewpoint.fov,
    camera: state.view === 'plan' ? 'plan' : state.camera === 'orbit' ? 'orbit' : 'walk',
    hour: state.viewSettings.hour,
  };
  edit(studio, 'Save View', (project) => void project.views.push(view));
  notify(studio, { tone: 'done', text: `Saved the camera as “${name}”.` });
}

export function goToView(studio: Studio, view: SavedView): void {
  const camera = cameraFor(view);
  studio.store.setState({
    view: camera === 'plan' ? 'plan' : '3d',
    camera: camera === 'walk' ? 'walk' : 'orbit',
    frame: { target: 'view', view },
  });
  if (view.hour !== undefined) changeViewSettings(studio, { hour: view.hour });
}

/** Goes to the view after the one last gone to. */
export function goToNextView(studio: Studio): void {
  const state = studio.store.getState();
  const [{ views }, { frame }] = [projectOf(state), state];
  const last = frame.target === 'view' ? views.findIndex(({ id }) => id === frame.view.id) : -1;
  goToView(studio, views[(last + 1) % views.length]);
}

export const renameView = (studio: Studio, index: number, name: string): void =>
  edit(studio, 'Rename View', ({ views }) => {
    if (name) views[index].name = name;
    else delete views[index].name;
  });

export const moveViewUp = (studio: Studio, index: number): void =>
  edit(studio, 'Reorder Views', ({ views }) => void views.splice(index - 1, 0, ...views.splice(index, 1)));

export const deleteView = (studio: Studio, index: number): void =>
  edit(studio, 'Delete View', ({ views }) => void views.splice(index, 1));
