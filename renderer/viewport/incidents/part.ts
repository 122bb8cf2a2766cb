import { BufferAttribute, BufferGeometry, MathUtils, Mesh, MeshBasicMaterial } from 'three';
import type { Snapshot } from '../../../shared/drill/result.ts';
import type { Content, Part, PartHost } from '../frame/part.ts';
import { MOST_FIRES } from '../light/uniforms.ts';
import { createFlames, puffsOver } from './flames.ts';
import { zoneTriangles } from './zones.ts';

type Incidents = NonNullable<Snapshot['incidents']>;

/** The incidents that have begun: each a danger zone on the ground, and in 3D a fire that lights its surroundings. */
export function createIncidents({ light, redraw }: PartHost): Part {
  const flames = createFlames(light);
  const zones = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({ vertexColors: true, transparent: true, depthWrite: false }),
  );
  let content: Content | null = null;
  let incidents: Incidents = [];

  function rebuild(): void {
    if (!content) return;
    const { stage, view, settings, palette, alone } = content;
    const hearths = (alone === null ? incidents : []).map(({ centre, radius, severity }) => ({
      x: centre[0] - stage.origin[0],
      y: centre[1] - stage.origin[1],
      radius,
      size: Math.min(0.6 * radius, MathUtils.clamp(0.2 * radius * Math.sqrt(severity), 1, 8)),
    }));
    const lit = settings.techniques.localLights ? hearths.slice(-MOST_FIRES) : [];
    light.fireCount.value = lit.length;
    lit.forEach(({ x, y, size }, i) => light.fires.value[i].set(x, y, 1.5 + size, 22 + 9 * size));
    for (const { geometry } of [flames, zones]) geometry.dispose();
    const { positions, opacities } = zoneTriangles(hearths);
    flames.geometry = puffsOver(hearths);
    zones.geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(positions, 3))
      .setAttribute(
        'color',
        new BufferAttribute(new Float32Array(opacities.flatMap((alpha) => [1, 1, 1, alpha])), 4),
      );
    zones.material.color.set(palette.closed);
    zones.visible = hearths.length > 0;
    flames.visible = zones.visible && view === '3d';
  }

  return {
    city: zones,
    crowd: flames,
    show(next) {
      content = next;
      rebuild();
    },
    receive(snapshot) {
      const next = snapshot?.incidents ?? [];
      if (JSON.stringify(next) === JSON.stringify(incidents)) return;
      incidents = next;
      rebuild();
      redraw();
    },
    prepare({ snapshot, towards }) {
      const seconds = snapshot?.seconds ?? 0;
      flames.material.uniforms.seconds.value = MathUtils.lerp(
        seconds,
        towards?.snapshot.seconds ?? seconds,
        towards?.share ?? 0,
      );
    },
    dispose: () =>
      [flames.geometry, flames.material, zones.geometry, zones.material].forEach((owned) => owned.dispose()),
  };
}
