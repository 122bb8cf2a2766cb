// What trees and street furniture look like. Each is drawn at its usual height, facing south.
import type { Vector } from '../../geometry/vectors.ts';
import { unitAt } from '../../maths/angles.ts';
import { keyOf, sequence } from '../../maths/random.ts';
import type { Furniture } from '../../project/site.ts';
import type { Material, Mesh, Surface } from '../model/model.ts';
import { FURNITURE_SIZES, heightOfFurniture } from './furniture.ts';
import { box, clump, lathe } from './primitives.ts';

export const plainMaterial = (name: string, colour: Material['colour'], roughness = 0.9): Material => ({
  key: `plain ${name} ${colour.join()}`,
  name,
  colour,
  roughness,
  metalness: 0,
  texture: null,
  cutout: false,
  twoSided: false,
});

/** The names of two materials that a renderer may treat in its own way. */
export const LANTERN = 'Lantern';
export const LEAVES = 'Leaves';

/** The share of a lamp's height at which its light hangs. */
export const LANTERN_HEIGHT = 0.9;

const IRON = plainMaterial('Iron', [0.17, 0.2, 0.2], 0.5);
const GLASS = plainMaterial(LANTERN, [0.9, 0.88, 0.8], 0.4);
const TIMBER = plainMaterial('Timber', [0.58, 0.41, 0.25]);
const BARK = plainMaterial('Bark', [0.36, 0.3, 0.24]);
const STONE = plainMaterial('Stone', [0.7, 0.68, 0.63]);

const leaves = (tint: number): Material =>
  plainMaterial(LEAVES, [0.27 + 0.13 * tint, 0.42 + 0.09 * tint, 0.19 + 0.03 * tint]);

type Shape = (detailed: boolean, random: () => number) => [Material, Mesh | Mesh[]][];

const tree: Shape = (detailed, random) => {
  const tint = random();
  const boughs = Array.from({ length: 7 }, (_, i): [Vector, number, number] => {
    const [[east, north], out] = [unitAt(51 * (i + random())), 1 + 0.4 * random()];
    return [[out * east, out * north, 4.5 + 1.1 * (i % 2) + 0.6 * random()], 1.1 + 0.3 * random(), random()];
  });
  const trunk = lathe(
    detailed ? 7 : 4,
    detailed
      ? [
          [0.25, 0],
          [0.18, 0.4],
          [0.13, 4.6],
        ]
      : [
          [0.22, 0],
          [0.14, 4],
        ],
  );
  if (!detailed)
    return [
      [BARK, trunk],
      [leaves(tint), clump([0, 0, 5.6], [2.35, 2.35, 2.25], 6, tint)],
    ];
  return [
    [BARK, trunk],
    [leaves(tint), clump([0, 0, 6.1], [1.6, 1.6, 1.7], 8, tint)],
    ...boughs.map(([middle, radius, shade]): [Material, Mesh] => [
      leaves(tint + 0.6 * (shade - 0.5)),
      clump(middle, [radius, radius, 0.85 * radius], 7, shade),
    ]),
  ];
};

const lamp: Shape = (detailed) => [
  [
    IRON,
    detailed
      ? lathe(6, [
          [0.12, 0],
          [0.1, 0.8],
          [0.055, 0.95],
          [0.04, 3.85],
          [0.11, 3.92],
        ])
      : lathe(3, [
          [0.1, 0],
          [0.05, 3.92],
        ]),
  ],
  [
    GLASS,
    lathe(4, [
      [0.13, 3.92],
      [0.25, 4.36],
    ]),
  ],
  [
    IRON,
    lathe(4, [
      [0, 4.35],
      [0.32, 4.35],
      [0, 4.6],
    ]),
  ],
];

const bench: Shape = (detailed) => {
  const slats = detailed ? [0, 1, 2] : [0];
  const share = (i: number, from: number, to: number): number[] =>
    [i, i + 0.87].map((end) => from + ((to - from) * end) / slats.length);
  return [
    [TIMBER, slats.map((i) => share(i, -0.3, 0.2)).flatMap(([a, b]) => box([-0.9, a, 0.42], [0.9, b, 0.46]))],
    [TIMBER, slats.map((i) => share(i, 0.52, 0.86)).flatMap(([a, b]) => box([-0.9, 0.2, a], [0.9, 0.24, b]))],
    [IRON, [-0.75, 0.69].flatMap((x) => box([x, -0.26, 0], [x + 0.06, 0.24, 0.42]))],
    [IRON, detailed ? [-0.75, 0.69].flatMap((x) => box([x, 0.24, 0], [x + 0.06, 0.3, 0.84])) : []],
  ];
};

const SHAPES: Record<Furniture['kind'], Shape> = {
  tree,
  lamp,
  bench,
  bollard: (detailed) => [
    [
      IRON,
      lathe(detailed ? 8 : 4, [
        [0.1, 0],
        [0.08, 0.76],
        [0.095, 0.82],
        [0, 0.9],
      ]),
    ],
  ],
  bin: (detailed) => [
    [
      plainMaterial('Bin', [0.2, 0.32, 0.27], 0.5),
      lathe(detailed ? 10 : 5, [
        [0.21, 0],
        [0.24, 0.78],
      ]),
    ],
    [
      IRON,
      lathe(detailed ? 10 : 5, [
        [0.25, 0.76],
        [0.25, 0.86],
        [0, 0.95],
      ]),
    ],
  ],
  planter: (detailed, random) => [
    [STONE, box([-0.8, -0.4, 0], [0.8, 0.4, 0.5])],
    [leaves(random()), clump([0, 0, 0.66], [0.72, 0.34, 0.3], detailed ? 9 : 5, random())],
  ],
};

/** Turned and scaled, and measured from `at`. Only a tree's crown grows wider as it grows taller. */
export function furnitureSurfaces(piece: Furniture, detailed: boolean): Surface[] {
  const random = sequence(keyOf(0, piece.id));
  const tall = heightOfFurniture(piece) / FURNITURE_SIZES[piece.kind].height;
  const [cos, sin] = unitAt(piece.rotation);
  const turned = (vectors: Float32Array, wide: number, high: number): Float32Array =>
    vectors.map((value, i) => {
      if (i % 3 === 2) return value * high;
      const other = i % 3 === 0 ? -vectors[i + 1] : vectors[i - 1];
      return wide * (value * cos + other * sin);
    });
  return SHAPES[piece.kind](detailed, random).flatMap(([material, meshes]) =>
    [meshes].flat().map((mesh) => ({
      ...mesh,
      positions: turned(mesh.positions, piece.kind === 'tree' && material.name === LEAVES ? tall : 1, tall),
      normals: turned(mesh.normals, 1, 1),
      role: 'wall' as const,
      material,
      nodes: new Uint32Array(mesh.triangles.length / 3),
    })),
  );
}
