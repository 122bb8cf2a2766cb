import { useThree } from '@react-three/fiber';
import { useEffect, useMemo } from 'react';
import type { CityStatus } from '../city/status.ts';
import type { SnapshotFeed } from '../types.ts';
import { Painter } from './painter.ts';

/** A painter for the canvas, fed with the drill, which carries on when a lost context comes back. */
export function usePainter(
  feed: SnapshotFeed,
  report: (status: CityStatus) => void,
  onLost: (lost: boolean) => void,
): Painter {
  const { gl, scene, invalidate } = useThree();
  const painter = useMemo(
    () => new Painter(gl, scene, { wake: () => invalidate(), report }),
    [gl, scene, invalidate, report],
  );
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const restore = (): void => {
      painter.diorama.restore();
      painter.cityChanged();
      onLost(false);
    };
    gl.domElement.addEventListener('webglcontextlost', () => onLost(true), { signal });
    gl.domElement.addEventListener('webglcontextrestored', restore, { signal });
    return () => {
      listening.abort();
      painter.dispose();
    };
  }, [gl, painter, onLost]);
  useEffect(() => {
    const receive = (): void => painter.receive(feed.latest());
    receive();
    return feed.subscribe(receive);
  }, [painter, feed]);
  return painter;
}
