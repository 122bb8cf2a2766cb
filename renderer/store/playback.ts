import type { Snapshot } from '../../shared/drill/result.ts';
import type { CurvePoint } from '../../shared/protocol/methods.ts';
import type { SnapshotFeed } from '../viewport/types.ts';

/** What a drill sends many times a second. It stays out of the store, so that React does not render for it. */
export interface Playback extends SnapshotFeed {
  subscribe: (listener: () => void) => () => void;
  curve(): readonly CurvePoint[];
  subscribeToCurve(listener: () => void): () => void;
  show(snapshot: Snapshot): void;
  extendCurve(points: readonly CurvePoint[]): void;
  clear(): void;
}

interface Signal {
  subscribe: (listener: () => void) => () => void;
  emit: () => void;
}

function createSignal(): Signal {
  const listeners = new Set<() => void>();
  return {
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    emit: () => listeners.forEach((listener) => listener()),
  };
}

export function createPlayback(): Playback {
  const snapshotChanged = createSignal();
  const curveChanged = createSignal();
  let latest: Snapshot | null = null;
  let curve: CurvePoint[] = [];

  return {
    latest: () => latest,
    subscribe: snapshotChanged.subscribe,
    curve: () => curve,
    subscribeToCurve: curveChanged.subscribe,
    show(snapshot) {
      latest = snapshot;
      snapshotChanged.emit();
    },
    extendCurve(points) {
      for (const point of points) curve.push(point);
      curveChanged.emit();
    },
    clear() {
      latest = null;
      curve = [];
      snapshotChanged.emit();
      curveChanged.emit();
    },
  };
}
