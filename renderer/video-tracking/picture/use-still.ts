import { useEffect, useRef, useState } from 'react';
import { useStudio } from '../../store/context.ts';
import type { OpenVideo } from '../desk.ts';

/** Frames are fetched in runs, as each fetch starts ffmpeg. */
const RUN = 25;
const RUNS_KEPT = 12;

interface Still {
  frame: number;
  /** Undefined where the video is damaged. */
  url: string | undefined;
}

/** The wanted frame's picture, or the last one until that has come. */
export function useStill({ id, frames }: OpenVideo, frame: number): Still | null {
  const studio = useStudio();
  const [runs, setRuns] = useState<ReadonlyMap<number, Uint8Array[]>>(new Map());
  const [still, setStill] = useState<Still | null>(null);
  const isFetching = useRef(false);
  const run = Math.floor(frame / RUN);

  // One fetch at a time: dragging the slider then skips what it has passed.
  useEffect(() => {
    const missing = [run, run + 1].find((one) => one * RUN < frames && !runs.has(one));
    if (missing === undefined || isFetching.current) return;
    isFetching.current = true;
    void studio.host.call('video.stills', { video: id, first: missing * RUN, count: RUN }).then((fetched) => {
      isFetching.current = false;
      setRuns(new Map([...runs].slice(-RUNS_KEPT)).set(missing, fetched.ok ? fetched.value : []));
    });
  }, [studio, id, frames, run, runs]);

  const files = runs.get(run);
  useEffect(() => {
    if (!files) return undefined;
    const bytes = files.at(frame % RUN) as Uint8Array<ArrayBuffer> | undefined;
    // As a data address it needs no clearing up, and is decoded before the marks move on.
    const reader = new FileReader();
    reader.addEventListener('load', () => setStill({ frame, url: bytes && (reader.result as string) }));
    reader.readAsDataURL(new Blob(bytes && [bytes], { type: 'image/jpeg' }));
    return () => reader.abort();
  }, [files, frame]);
  return still;
}
