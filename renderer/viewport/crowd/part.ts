import type { Part, PartHost } from '../frame/part.ts';
import { CrowdSprites } from './sprites.ts';

export function createCrowd({ wake, cityDepth }: PartHost): Part {
  const sprites = new CrowdSprites();
  sprites.points.material.depthTest = false;
  return {
    crowd: sprites.points,
    show: ({ palette }) => sprites.setPalette(palette),
    receive: (snapshot, now) => sprites.motion.receive(snapshot, now),
    prepare({ content, size, pixelRatio, snapshot, now, counts }) {
      if (now === null) sprites.motion.receive(snapshot, 0);
      sprites.setPicture(size, pixelRatio, cityDepth.value);
      sprites.points.material.uniforms.cityDepth = cityDepth;
      counts.people.total = counts.people.dots = sprites.update(now ?? Infinity, content.stage.origin);
      if (now !== null && sprites.motion.isMoving(now)) wake();
    },
    dispose: () => sprites.dispose(),
  };
}
