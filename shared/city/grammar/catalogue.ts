export const BUILTIN_RULES = [
  {
    path: 'builtin:old-town',
    title: 'Old town',
    help: 'Painted and half-timbered houses under steep tiled roofs.',
  },
  {
    path: 'builtin:19th-century-block',
    title: '19th-century block',
    help: 'Stucco fronts with shops, balconies and a mansard.',
  },
  {
    path: 'builtin:palazzo',
    title: 'Palazzo',
    help: 'Ochre fronts with shutters, a deep cornice and a low tiled roof.',
  },
  { path: 'builtin:modernist-slab', title: 'Modernist slab', help: 'Concrete, ribbon windows and loggias.' },
  { path: 'builtin:glass-office', title: 'Glass office', help: 'A curtain wall over a tall lobby.' },
  { path: 'builtin:terrace', title: 'Terrace', help: 'Brick houses in a row, each with its own front door.' },
  { path: 'builtin:warehouse', title: 'Warehouse', help: 'Piers, loading bays and high windows.' },
  {
    path: 'builtin:church',
    title: 'Church',
    help: 'Stone, buttresses and tall arched windows. For towers and halls too.',
  },
] as const;

export type BuiltinPath = (typeof BUILTIN_RULES)[number]['path'];
