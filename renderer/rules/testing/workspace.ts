import { succeed } from '../../../shared/problems/problem.ts';
import { fairground, openStudio, settle } from '../../testing/studio.ts';
import { Analyst, type Question } from '../analysis/analyst.ts';
import { watchRules } from '../analysis/watch.ts';
import { libraryIn } from '../selectors.ts';

export const HALL_RULES = `<Rules>
  <Include file="parts.xml"/>
  <Parameter name="bay" value="4" min="2" max="8"/>
  <Parameter name="sill" min="0.5" max="1"/>
  <Floor>
    <Bays><Columns><Bay repeat="bay"/></Columns></Bays>
  </Floor>
</Rules>`;

const PARTS = `<Rules>
  <Bay>
    <Glazed>
      <Opening width="1.5" height="1.5" bottom="sill">
        <Window/>
      </Opening>
    </Glazed>
  </Bay>
</Rules>`;

/** The Rules workspace on a hall with rules of its own and a café with built-in ones. The analyst gets copies, as a worker does. */
export async function openWorkspace() {
  const project = fairground();
  project.site.buildings[0].rules = './rules/hall.xml';
  project.site.buildings[1].rules = 'builtin:terrace';
  const files = Object.entries({ 'rules/hall.xml': HALL_RULES, 'rules/parts.xml': PARTS }).map(
    ([path, text]) => ({
      path,
      bytes: new TextEncoder().encode(text),
    }),
  );
  const opened = await openStudio({ opened: succeed({ project, files, folder: '/projects/fair' }) });
  const questions: Question[] = [];
  watchRules(opened.studio, () => {
    const analyst = new Analyst();
    return {
      async ask(question) {
        questions.push(question);
        return structuredClone(analyst.answer(await Promise.resolve(structuredClone(question))));
      },
      dismiss() {},
    };
  });
  await opened.run('workspace.rules');
  await settle();
  return {
    ...opened,
    questions,
    buildings: () => opened.project().site.buildings,
    library: () => libraryIn(opened.state()),
  };
}
