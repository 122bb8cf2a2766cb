// Windows' shells hand `clips\*.bvh` over as it is, and leave its expansion to the program.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Command } from 'commander';

/** What `*` and `?` in the last part match, in order of name. Else the word itself, to be reported as missing. */
export function expandWildcards(word: string): string[] {
  const [folder, pattern] = [dirname(word), basename(word)];
  if (!/[*?]/.test(pattern) || existsSync(word)) return [word];
  const source = pattern
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const matcher = new RegExp(`^${source}$`, process.platform === 'win32' ? 'isu' : 'su');
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith('.') && matcher.test(name));
    return names.length > 0 ? names.toSorted().map((name) => join(folder, name)) : [word];
  } catch {
    return [word];
  }
}

/** Expands the `<FILE...>` of whichever command is about to run. */
export function expandFiles(_program: Command, { registeredArguments, processedArgs }: Command): void {
  registeredArguments.forEach((argument, i) => {
    if (argument.variadic && argument.name() === 'FILE')
      processedArgs[i] = (processedArgs[i] as string[]).flatMap(expandWildcards);
  });
}
