import { InvalidArgumentError, type Command } from 'commander';
import type { Answer } from './answer.ts';
import type { LayerFlags } from './commands/layer.ts';
import { path } from './option-values.ts';

function layerId(text: string): string {
  if (text.trim() !== '') return text;
  throw new InvalidArgumentError('Give a name, such as commuters.');
}

export function addLayerCommands(program: Command, print: (answer: Answer) => void): void {
  const layer = program.command('layer').description('compute a painted layer, and add it to a project');
  const making = (kind: string, description: string): Command =>
    layer
      .command(kind)
      .description(description)
      .argument('<DIR>', 'a project folder', path)
      .option('--id <ID>', "the layer's id", layerId, kind)
      .option('--replace', 'give the layer of that id a new picture, and keep its settings');

  making('flow', 'draw people along the paths that GPS traces show')
    .argument('<FILE...>', 'GPX or CSV files')
    .addHelpText('after', '\nExamples:\n  muster layer flow town walks.gpx survey.csv')
    .action(async (folder: string, files: string[], flags: LayerFlags) => {
      const { addFlowLayer } = await import('./commands/layer.ts');
      print(await addFlowLayer(folder, files, flags));
    });

  making('visibility', 'draw people to where they see most open ground')
    .addHelpText('after', '\nExamples:\n  muster layer visibility town --replace')
    .action(async (folder: string, flags: LayerFlags) => {
      const { addVisibilityLayer } = await import('./commands/layer.ts');
      print(await addVisibilityLayer(folder, flags));
    });
}
