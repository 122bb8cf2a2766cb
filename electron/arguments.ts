/** The project named on the command line. Unpackaged, as in `electron . DIR`, the app's own path comes first. */
export function folderArgument(argv: readonly string[], unpackaged: boolean | undefined): string | undefined {
  const folder = argv.filter((word) => !word.startsWith('-')).at(unpackaged ? 2 : 1);
  return folder === 'demo' ? undefined : folder;
}
