import { DataTexture, LinearFilter } from 'three';
import type { Content, Part, PartHost } from '../frame/part.ts';
import { mapLamps } from './lamp-map.ts';

const textureOf = (bytes: Uint8ClampedArray, pixels: number): DataTexture =>
  Object.assign(new DataTexture(new Uint8Array(bytes.buffer), pixels, pixels), {
    magFilter: LinearFilter,
    minFilter: LinearFilter,
    needsUpdate: true,
  });

/** Lights the street lamps at dusk. Their map is not made until then. */
export function createLamps({ light }: PartHost): Part {
  const { lampColours, lampOffsets, lampsPlace } = light;
  let mapped: Content | null = null;
  const dispose = (): void => [lampColours, lampOffsets].forEach(({ value }) => value?.dispose());
  return {
    show(content) {
      const { project, stage, settings, alone } = content;
      const { furniture } = project.site;
      const isDark = light.night.value > 0 && settings.techniques.localLights && alone === null;
      const lamps = isDark ? furniture.filter(({ kind }) => kind === 'lamp') : [];
      lampsPlace.value.w = lamps.length > 0 ? 1 : 0;
      const isMapped = mapped?.project.site.furniture === furniture && mapped.stage.origin === stage.origin;
      if (lamps.length === 0 || isMapped) return;
      mapped = content;
      dispose();
      const { corner, metres, pixels, colours, offsets } = mapLamps(lamps, stage.origin);
      lampColours.value = textureOf(colours, pixels);
      lampOffsets.value = textureOf(offsets, pixels);
      lampsPlace.value.set(...corner, 1 / metres, 1);
    },
    dispose,
  };
}
