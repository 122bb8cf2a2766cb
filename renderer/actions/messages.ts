import type { Problem } from '../../shared/problems/problem.ts';
import type { Project } from '../../shared/project/project.ts';
import { beyondChecks } from '../store/problems.ts';
import { projectOf } from '../store/selectors.ts';
import type { Choice, Dialog, Notice, ProblemSource } from '../store/state.ts';
import type { Studio } from '../store/studio.ts';

export const notify = ({ store }: Studio, notice: Notice | null): void => store.setState({ notice });

/** Replaces what `source` last listed under Problems. They are `about` the present project, unless another is given. */
export function report({ store }: Studio, source: ProblemSource, problems: Problem[], about?: Project): void {
  const state = store.getState();
  const listed = problems.length > 0 ? beyondChecks(problems, about ?? projectOf(state)) : [];
  store.setState({ reports: { ...state.reports, [source]: listed } });
}

/** Shows a dialog, or none. One that was waiting for an answer is dismissed. */
export function showDialog({ store }: Studio, dialog: Dialog | null): void {
  const shown = store.getState().dialog;
  store.setState({ dialog });
  if (shown && 'answer' in shown) shown.answer(null);
}

export const showFailure = (studio: Studio, title: string, problems: Problem[]): void =>
  showDialog(studio, { kind: 'failure', title, problems });

/** Shows a dialog until it is answered. Null if it was dismissed. */
export function prompt(
  studio: Studio,
  dialogFor: (answer: (value: string | null) => void) => Dialog,
): Promise<string | null> {
  return new Promise((resolve) => {
    const dialog = dialogFor((value) => {
      if (studio.store.getState().dialog === dialog) studio.store.setState({ dialog: null });
      resolve(value);
    });
    showDialog(studio, dialog);
  });
}

export const ask = (studio: Studio, title: string, text: string, choices: Choice[]): Promise<string | null> =>
  prompt(studio, (answer) => ({ kind: 'question', title, text, choices, answer }));

export const hasCode = (problems: readonly Problem[], code: string): boolean =>
  problems.some((problem) => problem.code === code);
