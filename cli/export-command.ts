import { Option, type Command } from 'commander';
import { DETAILS, ENDINGS, INSTANCINGS } from '../shared/exporting/types.ts';
import type { Answer } from './answer.ts';
import type { ExportFlags } from './commands/export.ts';
import { path, wholeNumber } from './option-values.ts';

const EXAMPLES = `
Examples:
  muster export demo --out demo.glb
  muster export town --out town.city.json --detail masses
  muster export town --out hall.obj --only hall --seed 7`;

export function addExportCommand(program: Command, print: (answer: Answer) => void): void {
  program
    .command('export')
    .description('write the city as glTF, OBJ, DXF or CityJSON')
    .argument('<DIR>', 'a project folder, or demo for the built-in district', path)
    .requiredOption('--out <FILE>', `its ending names the format: ${Object.values(ENDINGS).join(', ')}`, path)
    .option(
      '--seed <N>',
      "replace the site's seed",
      wholeNumber(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    )
    .addOption(
      new Option('--detail <LEVEL>', 'as the rules draw it, or plain volumes')
        .choices(DETAILS)
        .default('full'),
    )
    .option('--only <ID...>', 'export just these items')
    .addOption(
      new Option('--instancing <HOW>', 'how glTF repeats windows and the like (default: nodes)').choices(
        INSTANCINGS,
      ),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, flags: ExportFlags) => {
      const { exportProject } = await import('./commands/export.ts');
      print(await exportProject(folder, flags));
    });
}
