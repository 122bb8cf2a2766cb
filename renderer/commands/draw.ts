import { copySelection, duplicateSelection, startPasting } from '../actions/drawing/arrange.ts';
import { subjectsOf } from '../actions/drawing/figures.ts';
import { catalogueIn, isDrawing, setDesk, takeTool } from '../actions/drawing/tool.ts';
import { browseForPlan } from '../actions/importing.ts';
import { deleteSelection } from '../actions/items.ts';
import { showDialog } from '../actions/messages.ts';
import { selectAll } from '../actions/selection.ts';
import { projectOf, scenarioOf, soleSubject } from '../store/selectors.ts';
import type { StudioState } from '../store/state.ts';
import { TOOLS, type ToolId } from '../tools/tools.ts';
import { grouped, isLinked, type Command } from './command.ts';

const hasSelection = ({ selection }: StudioState): boolean => selection.length > 0;

const hasCrowd = (state: StudioState): boolean => soleSubject(state)?.kind === 'crowd';

const KEYWORDS: Partial<Record<ToolId, string[]>> = {
  barrier: ['fence'],
  hole: ['courtyard', 'hole'],
  furniture: ['tree', 'lamp', 'bench', 'bollard', 'bin', 'planter'],
  incident: ['fire', 'danger', 'emergency'],
  road: ['street', 'pavement'],
};

const tools = (group: string, ids: ToolId[], enabled?: Command['enabled']): Command[] =>
  grouped(
    'Draw',
    group,
    ids.map((id) => {
      const { title, shortcut } = TOOLS[id];
      return {
        id: `draw.${id}`,
        title,
        shortcuts: shortcut ? [shortcut] : [],
        keywords: ['tool', ...(KEYWORDS[id] ?? [])],
        enabled,
        chosen: (state) => isDrawing(state) && state.drawing.tool === id,
        run: (studio) => takeTool(studio, id),
      };
    }),
  );

export const drawCommands: Command[] = [
  ...grouped('File', 'sources', [
    {
      id: 'file.addUnderlay',
      title: 'Add Underlay…',
      keywords: ['picture', 'image', 'png', 'jpeg', 'trace'],
      enabled: isLinked,
      run: browseForPlan,
    },
    {
      id: 'file.generate',
      title: 'Generate District…',
      keywords: ['footprints', 'streets', 'blocks', 'city'],
      run: (studio) => showDialog(studio, { kind: 'generate' }),
    },
  ]),
  ...grouped('Edit', 'clipboard', [
    {
      id: 'edit.cut',
      title: 'Cut Selection',
      shortcuts: ['CmdOrCtrl+X'],
      enabled: hasSelection,
      run(studio) {
        copySelection(studio);
        deleteSelection(studio);
      },
    },
    {
      id: 'edit.copy',
      title: 'Copy Selection',
      shortcuts: ['CmdOrCtrl+C'],
      enabled: hasSelection,
      run: copySelection,
    },
    {
      id: 'edit.paste',
      title: 'Paste on Plan',
      shortcuts: ['CmdOrCtrl+V'],
      enabled: ({ desk }) => desk.clipboard.length > 0,
      run: startPasting,
    },
    {
      id: 'edit.duplicate',
      title: 'Duplicate Selection',
      shortcuts: ['CmdOrCtrl+D'],
      enabled: hasSelection,
      run: duplicateSelection,
    },
    {
      id: 'edit.selectAll',
      title: 'Select All Items',
      shortcuts: ['CmdOrCtrl+A'],
      run: (studio) => selectAll(studio, subjectsOf(catalogueIn(studio.store.getState()).all)),
    },
  ]),
  ...grouped('View', 'aids', [
    {
      id: 'view.survey',
      title: 'Show Walkable Space',
      shortcuts: ['K'],
      keywords: ['overlay', 'sealed', 'pockets', 'narrow', 'gaps'],
      chosen: ({ desk }) => desk.survey,
      run: (studio) => setDesk(studio, { survey: !studio.store.getState().desk.survey }),
    },
    {
      id: 'view.snapping',
      title: 'Snap While Drawing',
      shortcuts: ['Shift+S'],
      keywords: ['grid', 'magnet'],
      chosen: ({ desk }) => desk.snapping,
      run: (studio) => setDesk(studio, { snapping: !studio.store.getState().desk.snapping }),
    },
  ]),
  ...tools('pointers', ['select', 'measure']),
  ...tools('solids', ['building', 'obstacle', 'wall', 'barrier', 'hole', 'boundary']),
  ...tools('streets', ['furniture', 'road']),
  ...tools('ways', ['gate', 'exit', 'assemblyArea', 'stair', 'ramp', 'entrance']),
  ...tools('people', ['crowd', 'incident'], (state) => scenarioOf(state) !== undefined),
  ...tools('people', ['crowdArea', 'positions', 'waypoints'], hasCrowd),
  ...tools('measuring', ['countingLine', 'measuringArea']),
  ...tools('underlay', ['scaleUnderlay', 'moveUnderlay'], (state) => projectOf(state).underlays.length > 0),
];
