import { whyNotInside } from '../../shared/project/checks/file-paths.ts';
import { MOST_FIGURES, ownFigureSchema, type OwnFigure } from '../../shared/project/figures.ts';
import { fileKey } from '../../shared/project/files.ts';
import { edit } from '../actions/edit.ts';
import { editFiles } from '../actions/files.ts';
import { notify, showFailure } from '../actions/messages.ts';
import { hold } from '../store/files.ts';
import { filesOf, projectOf } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';
import { tryFigure } from './try-figure.ts';

const NO_FIGURES: OwnFigure[] = [];

export const figuresOf = (state: StudioState): OwnFigure[] => projectOf(state).figures ?? NO_FIGURES;

export const hasRoomForFigure = (state: StudioState): boolean => figuresOf(state).length < MOST_FIGURES;

/** An id and a path that are free, and safe on every system. */
function placeFor(state: StudioState, name: string): { id: string; file: string } {
  const stem =
    name
      .replace(/\.[^.]*$/, '')
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .slice(0, 60) || 'figure';
  const extension = /\.gltf$/i.test(name) ? 'gltf' : 'glb';
  const paths = new Set([...filesOf(state).keys()].map((path) => path.toLowerCase()));
  for (let number = 1; ; number++) {
    const id = number === 1 ? stem : `${stem}-${number}`;
    const file = `figures/${whyNotInside(id) ? `figure-${id}` : id}.${extension}`;
    if (!paths.has(file.toLowerCase()) && !figuresOf(state).some((figure) => figure.id === id))
      return { id, file };
  }
}

/** Copies a skinned glTF into the project, if it is fit to be a figure. */
export async function addFigure(studio: Studio, chosen: File): Promise<void> {
  const { documentKey } = studio.store.getState();
  const bytes = new Uint8Array(await chosen.arrayBuffer());
  const problems = await tryFigure(chosen.name, bytes);
  const state = studio.store.getState();
  if (state.documentKey !== documentKey) return;
  if (problems.length > 0) return showFailure(studio, 'The figure could not be added', problems);
  const figure = ownFigureSchema.parse(placeFor(state, chosen.name));
  editFiles(studio, 'Add Figure', {
    files: [[figure.file, hold(bytes)]],
    project: (project) => void (project.figures ??= []).push(figure),
  });
  studio.store.setState({ workspace: 'Site' });
  notify(studio, {
    tone: 'done',
    text: `${chosen.name} was added. Choose whom it stands for under Figures.`,
  });
}

export const changeFigure = (studio: Studio, id: string, change: Partial<OwnFigure>): void =>
  edit(
    studio,
    'Change Figure',
    ({ figures }) => void Object.assign(figures?.find((other) => other.id === id) ?? {}, change),
  );

/** Its file goes too, unless another figure uses it. */
export function removeFigure(studio: Studio, { id, file }: OwnFigure): void {
  const others = figuresOf(studio.store.getState()).filter((other) => other.id !== id);
  const shared = others.some((other) => fileKey(other.file) === fileKey(file));
  editFiles(studio, 'Remove Figure', {
    files: shared ? [] : [[file, null]],
    project: (project) => void (project.figures = others),
  });
}
