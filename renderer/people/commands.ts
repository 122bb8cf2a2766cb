import { changeViewSettings } from '../actions/views.ts';
import { grouped, type Command } from '../commands/command.ts';
import type { Colouring } from '../viewport/frame/settings.ts';
import { addFigure, hasRoomForFigure } from './actions.ts';

export const COLOURINGS: { value: Colouring; title: string; command: string }[] = [
  { value: 'auto', title: 'Automatic', command: 'Automatically' },
  { value: 'natural', title: 'Natural', command: 'Naturally' },
  { value: 'speed', title: 'Speed', command: 'by Speed' },
  { value: 'density', title: 'Density', command: 'by Density' },
  { value: 'role', title: 'Role', command: 'by Role' },
  { value: 'exit', title: 'Exit', command: 'by Exit' },
];

export const peopleCommands: Command[] = [
  ...grouped(
    'View',
    'colouring',
    COLOURINGS.map(({ value, command }) => ({
      id: `people.colour.${value}`,
      title: `Colour People ${command}`,
      keywords: ['legend', 'crowd'],
      chosen: ({ viewSettings }) => viewSettings.colouring === value,
      run: (studio) => changeViewSettings(studio, { colouring: value }),
    })),
  ),
  ...grouped('Drill', 'figures', [
    {
      id: 'people.addFigure',
      title: 'Add Figure from glTF…',
      keywords: ['character', 'model', 'people', 'glb', 'skinned'],
      enabled: hasRoomForFigure,
      async run(studio) {
        const file = await studio.platform.pickFile();
        if (file) await addFigure(studio, file);
      },
    },
  ]),
];
