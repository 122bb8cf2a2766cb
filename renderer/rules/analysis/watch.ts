// Keeps what the studio knows of its rules up with every edit.
import { error, messageOf } from '../../../shared/problems/problem.ts';
import { distinct } from '../../store/problems.ts';
import type { PartPick } from '../../store/rules.ts';
import { filesOf, siteOf } from '../../store/selectors.ts';
import type { StudioState } from '../../store/state.ts';
import type { Studio } from '../../store/studio.ts';
import { chooseNode, followEdit, followSelection, setDesk } from '../actions/desk.ts';
import { reachOf } from '../language/definitions.ts';
import { ruleFilesIn, rulesOf } from '../library.ts';
import { buildingInHand, libraryIn, selectedBuildings } from '../selectors.ts';
import type { Answer, Question } from './analyst.ts';
import { changesBetween, type Inputs } from './changes.ts';

/** An analyst on another thread, which takes one question at a time. */
export interface Consultant {
  ask(question: Question): Promise<Answer>;
  dismiss(): void;
}

/** A file that only others include is checked as part of them, as it need not stand alone. */
function rootsOf(state: StudioState): string[] {
  const library = libraryIn(state);
  const own = ruleFilesIn(library);
  const included = new Set(own.flatMap((path) => reachOf(library, path).slice(1)));
  // Files that include each other in a ring would otherwise all be left out.
  const standsAlone = (path: string): boolean =>
    !included.has(path) ||
    own.every((other) => !reachOf(library, other).includes(path) || reachOf(library, path).includes(other));
  const named = [...new Set(siteOf(state).buildings.map(({ rules }) => rules))].flatMap(
    (rules) => rulesOf({ rules }) ?? [],
  );
  return [...new Set([...named, ...own.filter(standsAlone)])].filter(
    (path) => library.textOf(path) !== undefined,
  );
}

function wantedBuilding(state: StudioState): string | null {
  const shown = state.workspace === 'Rules' || selectedBuildings(state).length > 0;
  return (shown && buildingInHand(state)?.id) || null;
}

const causesOf = (state: StudioState): unknown[] => [
  siteOf(state),
  filesOf(state),
  state.selection,
  state.workspace,
  state.rules.building,
  state.rules.pick,
];

function take(studio: Studio, answer: Answer, isNewPick: boolean): void {
  const { rules, reports } = studio.store.getState();
  const { derivation, hit } = answer;
  const [was, now] = [rules.derivation, derivation].map((one) => one?.tree[rules.node ?? -1]);
  const survives =
    now &&
    rules.derivation?.building === derivation?.building &&
    was?.name === now.name &&
    was.parent === now.parent;
  const parameters = new Map([...rules.parameters, ...answer.parameters]);
  setDesk(studio, { derivation, parameters, node: survives ? rules.node : hit });
  studio.store.setState({ reports: { ...reports, rules: distinct(answer.problems) } });
  if (isNewPick && hit !== null) chooseNode(studio, hit, true);
}

const failure = (cause: unknown): Answer => ({
  problems: [
    error({
      code: 'studio.fault',
      subject: 'rules',
      message: `The rules could not be checked: ${messageOf(cause)}`,
      remedy: 'This is a fault in Muster. They are checked again after the next change.',
    }),
  ],
  parameters: [],
  derivation: null,
  hit: null,
});

/** Watches one project, until the function returned is called. Changes that come during a question make one more. */
export function watchRules(studio: Studio, hire: () => Consultant): () => void {
  const { store } = studio;
  const { documentKey } = store.getState();
  let consultant: Consultant | null = null;
  let sent: Inputs | null = null;
  let asked: unknown[] = [];
  let answeredPick: PartPick | null = null;
  let busy = false;

  function dismiss(): void {
    consultant?.dismiss();
    [consultant, sent] = [null, null];
  }

  async function consult(): Promise<void> {
    const state = store.getState();
    const causes = causesOf(state);
    if (busy || state.documentKey !== documentKey || causes.every((cause, i) => cause === asked[i])) return;
    asked = causes;
    const [building, library, { pick }] = [wantedBuilding(state), libraryIn(state), state.rules];
    // The built-in sets are known to be sound, so most projects never need the worker.
    if (!consultant && building === null && ruleFilesIn(library).length === 0) return;

    const files = new Map(library.paths.map((path) => [path, filesOf(state).get(path)!]));
    const inputs = { site: siteOf(state), files };
    const question = { changes: changesBetween(sent, inputs), roots: rootsOf(state), building, pick };
    [sent, busy] = [inputs, true];
    const answer = await (consultant ??= hire()).ask(question).catch((cause: unknown) => {
      dismiss();
      return failure(cause);
    });
    if (store.getState().documentKey !== documentKey) return;
    take(studio, answer, pick !== answeredPick && pick === store.getState().rules.pick);
    [answeredPick, busy] = [pick, false];
    await consult();
  }

  const unsubscribe = store.subscribe((state, before) => {
    if (state.documentKey !== documentKey) return;
    if (state.selection !== before.selection) followSelection(studio);
    if (filesOf(state) !== filesOf(before)) followEdit(studio, before);
    void consult();
  });
  void consult();
  return () => {
    unsubscribe();
    dismiss();
  };
}
