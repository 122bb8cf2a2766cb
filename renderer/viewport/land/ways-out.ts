import { BufferAttribute, BufferGeometry, DoubleSide, Group, Mesh, MeshBasicMaterial } from 'three';
import { solid } from '../../../shared/geometry/shapes.ts';
import type { Content, Part, PartHost } from '../frame/part.ts';
import { curtains, flat, type Arrays } from '../scene/geometry.ts';

/** Metres. */
const GATE_HEIGHT = 2;

/** Exits and assembly areas, open or closed, and the gates that are shut. Photographs need these too. */
export function createWaysOut({ redraw }: PartHost): Part {
  const washes = Array.from({ length: 5 }, () => {
    const material = new MeshBasicMaterial({
      side: DoubleSide,
      forceSinglePass: true,
      transparent: true,
      depthWrite: false,
    });
    return Object.assign(new Mesh(new BufferGeometry(), material), { renderOrder: 1 });
  });
  let content: Content | null = null;
  let closed: readonly string[] = [];

  function rebuild(): void {
    if (!content) return;
    const { project, stage, palette, alone } = content;
    const { exits, assemblyAreas, gates } = project.site;
    const shut = new Set(closed);
    const floors = (items: typeof exits, isShut: boolean): Arrays =>
      flat(
        items.filter(({ id }) => shut.has(id) === isShut).map(({ area }) => solid(area)),
        stage.origin,
      );
    const leaves = gates.filter(({ id }) => shut.has(id)).map(({ line }) => line);
    const looks: [Arrays, colour: string, opacity: number][] = [
      [floors(exits, false), palette.exit, 0.45],
      [floors(exits, true), palette.closed, 0.45],
      [floors(assemblyAreas, false), palette.assembly, 0.25],
      [floors(assemblyAreas, true), palette.closed, 0.25],
      [curtains(leaves, stage.origin, 0, GATE_HEIGHT), palette.closed, 0.8],
    ];
    for (const [i, [{ position }, color, opacity]] of looks.entries()) {
      washes[i].geometry.dispose();
      washes[i].geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(position, 3));
      washes[i].material.setValues({ color, opacity });
      washes[i].visible = alone === null && position.length > 0;
    }
  }

  return {
    city: new Group().add(...washes),
    show(next) {
      content = next;
      rebuild();
    },
    receive(snapshot) {
      const next = snapshot?.closed ?? [];
      if (JSON.stringify(next) === JSON.stringify(closed)) return;
      closed = next;
      rebuild();
      redraw();
    },
    dispose: () =>
      washes.forEach(({ geometry, material }) => [geometry, material].forEach((owned) => owned.dispose())),
  };
}
