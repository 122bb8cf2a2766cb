import { describe, expect, test } from 'vitest';
import { builtinText } from '../../../shared/city/grammar/builtin.ts';
import { select, selectAll } from '../../actions/selection.ts';
import { isUnsaved } from '../../store/selectors.ts';
import { complaintAboutName } from '../file-kinds.ts';
import { buildingAlone, fileInHand } from '../selectors.ts';
import { HALL_RULES, openWorkspace } from '../testing/workspace.ts';
import { setParameter } from './buildings.ts';
import { openFile } from './desk.ts';
import { typeInFile } from './files.ts';

const BOTH = ['hall', 'cafe'].map((id) => ({ kind: 'building' as const, id }));

describe('files', () => {
  test('the copy of a built-in set takes over its buildings, in one undo', async () => {
    const { studio, run, state, buildings, library } = await openWorkspace();
    openFile(studio, 'builtin:terrace');
    expect(buildingAlone(state())).toBe('cafe');
    await run('rules.copy');
    expect([fileInHand(state()), buildings()[1].rules]).toEqual(['rules/terrace.xml', 'rules/terrace.xml']);
    expect(library().textOf('rules/terrace.xml')).toBe(builtinText('builtin:terrace'));
    await run('edit.undo');
    expect([fileInHand(state()), isUnsaved(state())]).toEqual(['builtin:terrace', false]);
  });

  test('buildings and includes follow a renamed file', async () => {
    const { studio, run, answer, state, buildings, library } = await openWorkspace();
    await run('rules.rename');
    await answer('market');
    openFile(studio, 'rules/parts.xml');
    await run('rules.rename');
    await answer('bays.xml');
    expect(library().paths).toEqual(['rules/bays.xml', 'rules/market.xml']);
    expect(buildings()[0].rules).toBe('rules/market.xml');
    expect(library().textOf('rules/market.xml')).toBe(HALL_RULES.replace('parts.xml', 'bays.xml'));
    expect(state().reports.rules).toEqual([]);
  });

  test.each(['', '../up', 'a/b', 'say "hi"', 'con', 'PARTS', 'Hall'])(
    'a file cannot be called %j',
    (stem) => {
      expect(complaintAboutName('rules/hall.xml', stem, ['rules/hall.xml', 'rules/parts.xml'])).toMatch(
        /name|already/,
      );
    },
  );

  test('an undo shows the file that it changes', async () => {
    const { studio, run, state } = await openWorkspace();
    typeInFile(studio, 'rules/hall.xml', '<Rules/>', 'typing');
    openFile(studio, 'builtin:terrace');
    await run('edit.undo');
    expect(fileInHand(state())).toBe('rules/hall.xml');
  });

  test('removing a file leaves its buildings plain, and says so', async () => {
    const { run, state, buildings, library } = await openWorkspace();
    await run('rules.remove');
    expect([library().paths, buildings()[0].rules]).toEqual([['rules/parts.xml'], undefined]);
    expect(state().notice?.text).toBe('Removed hall.xml, which leaves 1 building without rules.');
  });

  test('an added file gets a safe name, and replaces none unasked', async () => {
    const { studio, run, answer, state, library } = await openWorkspace();
    const add = async (name: string) => {
      const file = { name, size: 1, arrayBuffer: () => Promise.resolve(new ArrayBuffer(1)) };
      studio.platform.pickFile = () => Promise.resolve(file as File);
      await run('rules.add');
    };
    for (const name of ['lamp.GLB', 'a&b.png', 'lamp.glb']) await add(name);
    await answer('both');
    expect(library().paths.filter((path) => !path.endsWith('.xml'))).toEqual([
      'rules/a-b.png',
      'rules/lamp-2.glb',
      'rules/lamp.GLB',
    ]);
    await add('notes.pdf');
    expect(state().dialog).toMatchObject({ kind: 'failure', problems: [{ code: 'rules.unknownFile' }] });
  });
});

describe('buildings', () => {
  test('new rules go to the building in the preview or to all, and drop the old parameters', async () => {
    const { studio, run, buildings } = await openWorkspace();
    setParameter(studio, 'bay', 5);
    await run('rules.new');
    await run('rules.assign');
    expect(buildings().map(({ rules }) => rules)).toEqual(['rules/new.xml', 'builtin:terrace']);
    expect(buildings()[0].parameters).toBeUndefined();
    await run('rules.assignAll');
    expect(buildings()[1].rules).toBe('rules/new.xml');
  });

  test('one drag of a slider is one undo, and a reset leaves no trace', async () => {
    const { studio, state, buildings } = await openWorkspace();
    for (const value of [3, 3.5, 5]) setParameter(studio, '__proto__', value, 'drag');
    expect(JSON.stringify(buildings()[0].parameters)).toBe('{"__proto__":5}');
    expect(state().history.past).toHaveLength(1);
    setParameter(studio, '__proto__', undefined);
    expect(isUnsaved(state())).toBe(false);
  });

  test('rerolling changes what a building draws, unless it is pinned', async () => {
    const { studio, run, state, buildings } = await openWorkspace();
    const sills: unknown[] = [];
    for (const id of ['rules.reroll', 'rules.rerollCity', 'rules.pin', 'rules.rerollCity', 'rules.reroll']) {
      await run(id);
      sills.push(state().rules.derivation?.values.get('sill'));
    }
    expect(sills[0]).not.toBe(sills[1]);
    expect(sills.slice(2)).toEqual([sills[1], sills[1], sills[1]]);
    selectAll(studio, BOTH);
    await run('rules.reroll');
    expect(buildings().map(({ variant }) => variant)).toEqual([1, 1]);
  });

  test('the editor follows the selection, and the preview outlasts it', async () => {
    const { studio, state } = await openWorkspace();
    select(studio, BOTH[1]);
    select(studio, null);
    expect([fileInHand(state()), buildingAlone(state())]).toEqual(['builtin:terrace', 'cafe']);
  });
});
