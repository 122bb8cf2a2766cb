// A browser's own storage would forget the theme with each new port.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { THEMES, type Theme } from '../../shared/protocol/methods.ts';

const fileIn = (settings: string): string => path.join(settings, 'theme');

export async function chosenTheme(settings: string): Promise<Theme | undefined> {
  const word = await readFile(fileIn(settings), 'utf8').catch(() => '');
  return THEMES.find((theme) => theme === word.trim());
}

/** Never fails: a theme is not worth an error. */
export async function rememberTheme(settings: string, theme: Theme): Promise<null> {
  await mkdir(settings, { recursive: true })
    .then(() => writeFile(fileIn(settings), theme))
    .catch(() => {});
  return null;
}
