import { LAYER_KINDS } from '../../shared/project/layers.ts';
import { scaleBrush, setBrush, showOccupancy, takePaintTool } from '../paint/actions/brush.ts';
import { addLayer, removeLayer } from '../paint/actions/layers.ts';
import { makeVisibilityMap } from '../paint/actions/maps.ts';
import { KINDS } from '../paint/model/kinds.ts';
import { chosenLayer, isPainting } from '../paint/model/selectors.ts';
import { PAINT_TOOL_IDS, PAINT_TOOLS } from '../paint/model/tools.ts';
import { grouped, type Command } from './command.ts';

const SIZE_STEP = 1.25;

const commands: Command[] = [
  ...grouped(
    'Paint',
    'tools',
    PAINT_TOOL_IDS.map((id) => ({
      id: `paint.${id}`,
      title: PAINT_TOOLS[id].title,
      shortcuts: [PAINT_TOOLS[id].shortcut],
      keywords: ['paint', 'tool'],
      chosen: (state) => isPainting(state) && state.brush.tool === id,
      run: (studio) => takePaintTool(studio, id),
    })),
  ),
  ...grouped('Paint', 'brush', [
    {
      id: 'paint.erases',
      title: 'Shapes and Fills Erase',
      shortcuts: ['X'],
      enabled: isPainting,
      chosen: ({ brush }) => brush.erases,
      run: (studio) => setBrush(studio, { erases: !studio.store.getState().brush.erases }),
    },
    {
      id: 'paint.smaller',
      title: 'Smaller Brush',
      shortcuts: ['[', ','],
      enabled: isPainting,
      run: (studio) => scaleBrush(studio, 1 / SIZE_STEP),
    },
    {
      id: 'paint.larger',
      title: 'Larger Brush',
      shortcuts: [']', '.'],
      enabled: isPainting,
      run: (studio) => scaleBrush(studio, SIZE_STEP),
    },
  ]),
  ...grouped('Paint', 'layers', [
    ...LAYER_KINDS.map((kind): Omit<Command, 'menu' | 'group'> => ({
      id: `paint.add.${kind}`,
      title: `Add ${KINDS[kind].title} Layer`,
      keywords: [kind, 'paint', 'map'],
      run: (studio) => (kind === 'visibility' ? makeVisibilityMap(studio) : addLayer(studio, kind)),
    })),
    {
      id: 'paint.removeLayer',
      title: 'Delete Layer',
      enabled: (state) => isPainting(state) && chosenLayer(state) !== undefined,
      run(studio) {
        const layer = chosenLayer(studio.store.getState());
        if (layer) removeLayer(studio, layer);
      },
    },
  ]),
  ...grouped('Paint', 'overlay', [
    {
      id: 'paint.occupancy',
      title: 'Show Inter-collision',
      keywords: ['occupancy', 'look-ahead', 'overlay'],
      chosen: ({ viewSettings }) => viewSettings.lookAhead !== null,
      run: (studio) => showOccupancy(studio, studio.store.getState().viewSettings.lookAhead === null),
    },
  ]),
];

export const paintCommands: Command[] = commands.map((command) => ({ ...command, keysIn: 'Paint' }));
