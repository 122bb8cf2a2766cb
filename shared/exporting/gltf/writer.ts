import type { Instances, Surface, Terminal } from '../../city/model/model.ts';
import { remembering } from '../names.ts';
import { originFor, whereaboutsOf } from '../placing.ts';
import { surfacesOf } from '../polygons.ts';
import type { Commission, Piece, Writer } from '../types.ts';
import { GlbDocument } from './document.ts';
import { addGeometry, addTransforms, transformsOf } from './geometry.ts';
import { materialIndexer } from './materials.ts';

const GPU_INSTANCING = 'EXT_mesh_gpu_instancing';

export async function gltfWriter({ title, site, options, destination }: Commission): Promise<Writer> {
  const { instancing = 'nodes' } = options;
  const origin = originFor(site);
  const extras = await whereaboutsOf(site, origin);
  const document = new GlbDocument(destination);
  const materialOf = materialIndexer(document);
  const roots: number[] = [];
  let extended = false;

  const geometriesOf = remembering(({ parts }: Terminal) =>
    parts.map((part) => (part.triangles.length > 0 ? addGeometry(document, [part]) : undefined)),
  );
  const sharedMesh = remembering(({ terminal, materials }: Instances & { key: string }) => {
    const primitives = geometriesOf(terminal).flatMap((geometry, i) =>
      geometry ? [{ ...geometry, material: materialOf(materials[i]) }] : [],
    );
    return document.add('meshes', { name: terminal.name, primitives });
  });

  function ownMesh(name: string, surfaces: Surface[]): number | undefined {
    const byMaterial = new Map<number, Surface[]>();
    for (const surface of surfaces) {
      const material = materialOf(surface.material);
      byMaterial.set(material, [...(byMaterial.get(material) ?? []), surface]);
    }
    const primitives = Array.from(byMaterial, ([material, meshes]) => ({
      ...addGeometry(document, meshes),
      material,
    }));
    return primitives.length > 0 ? document.add('meshes', { name, primitives }) : undefined;
  }

  function nodesOf(instances: Instances): number[] {
    const key = JSON.stringify([instances.terminal.key, ...instances.materials.map(materialOf)]);
    const mesh = sharedMesh({ ...instances, key });
    const transforms = transformsOf(instances.placements);
    if (instancing === 'gpu') {
      extended = true;
      const extensions = { [GPU_INSTANCING]: { attributes: addTransforms(document, transforms) } };
      return [document.add('nodes', { mesh, extensions })];
    }
    const { TRANSLATION: at, ROTATION: turn, SCALE: size } = transforms;
    return Array.from(instances.nodes, (_, i) => {
      const { index, pen } = document.begin('nodes');
      pen.word('{"mesh":').number(mesh).word(',"translation":[');
      for (let axis = 0; axis < 3; axis++) pen.number(at[3 * i + axis], 4).word(axis < 2 ? ',' : ']');
      pen
        .word(',"rotation":[0,')
        .number(turn[4 * i + 1], 7)
        .word(',0,')
        .number(turn[4 * i + 3], 7);
      pen.word('],"scale":[');
      for (let axis = 0; axis < 3; axis++) pen.number(size[3 * i + axis], 5).word(axis < 2 ? ',' : ']}');
      return index;
    });
  }

  return {
    origin,
    add(piece: Piece): void {
      const children = instancing === 'none' ? [] : piece.instances.flatMap(nodesOf);
      const node = {
        name: piece.id,
        translation: [piece.origin[0] - origin[0], 0, origin[1] - piece.origin[1]],
        mesh: ownMesh(piece.id, (instancing === 'none' ? surfacesOf(piece) : piece.surfaces).filter(isDrawn)),
        children: children.length > 0 ? children : undefined,
        extras: { kind: piece.kind },
      };
      roots.push(document.add('nodes', node));
    },
    finish(): void {
      // It is required, not merely used: a reader that skipped it would show one window in each house.
      const extensions = extended ? [GPU_INSTANCING] : undefined;
      document.finish({
        asset: {
          version: '2.0',
          generator: 'Muster',
          copyright: site.attribution.join('; ') || undefined,
          extras,
        },
        extensionsUsed: extensions,
        extensionsRequired: extensions,
        scene: 0,
        scenes: [{ name: title, nodes: roots.length > 0 ? roots : undefined, extras }],
      });
    },
  };
}

const isDrawn = ({ triangles }: Surface): boolean => triangles.length > 0;
