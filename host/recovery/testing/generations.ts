/** Each generation changes three files, adds one and removes one, and every file says which it belongs to. */
export const filesOfGeneration = (generation: number) =>
  ['rules/a.xml', 'rules/b.xml', 'scripts/c.js', `rules/only-${generation}.xml`].map((path) => ({
    path,
    bytes: new TextEncoder().encode(`${path} ${generation}\n`.repeat(200)),
  }));

export const DOCUMENT = '6f1c1b0e-3a55-4c0e-9d59-0f2f6f0b7a11';
