import { useEffect, useMemo, useState } from 'react';
import { cornersOfUnderlay, type PictureSize } from '../../shared/editing/underlay.ts';
import { decodePicture } from '../actions/drawing/underlays.ts';
import { notify } from '../actions/messages.ts';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import type { Studio } from '../store/studio.ts';
import type { Picture } from '../viewport/types.ts';

/** Pixels along a side. Every graphics card takes a texture this large. */
const LARGEST = 4096;

interface Loaded {
  image: ImageBitmap;
  /** Of the file, which may be larger than the image. */
  size: PictureSize;
}

async function load(studio: Studio, file: string): Promise<Loaded | null> {
  const read = await studio.host.call('image.read', { folder: studio.store.getState().folder, file });
  const whole = read.ok ? await decodePicture(read.value) : null;
  if (!whole) {
    const cause = read.ok ? 'It is not a picture.' : read.problems[0].message;
    notify(studio, { tone: 'warning', text: `The underlay ${file} cannot be shown. ${cause}` });
    return null;
  }
  const { width, height } = whole;
  const scale = Math.min(1, LARGEST / Math.max(width, height));
  const [resizeWidth, resizeHeight] = [width, height].map((pixels) => Math.ceil(pixels * scale));
  const image = await createImageBitmap(whole, {
    resizeWidth,
    resizeHeight,
    resizeQuality: 'high',
    premultiplyAlpha: 'none',
  });
  whole.close();
  return { image, size: { width, height } };
}

/** The project's underlays, as far as they have been loaded. */
export function usePictures(): Picture[] {
  const studio = useStudio();
  const underlays = useStudioState((state) => projectOf(state).underlays);
  const wanted = JSON.stringify([
    useStudioState((state) => state.documentKey),
    ...underlays.map(({ file }) => file),
  ]);
  const [loaded, setLoaded] = useState<{ wanted: string; files: Map<string, Loaded | null> } | null>(null);

  useEffect(() => {
    const names = [...new Set((JSON.parse(wanted) as string[]).slice(1))];
    let isCurrent = names.length > 0;
    void Promise.all(names.map(async (file) => [file, await load(studio, file)] as const)).then(
      (files) => isCurrent && setLoaded({ wanted, files: new Map(files) }),
    );
    return () => void (isCurrent = false);
  }, [studio, wanted]);

  return useMemo(
    () =>
      underlays.flatMap((underlay) => {
        const picture = loaded?.wanted === wanted && loaded.files.get(underlay.file);
        if (!picture) return [];
        return {
          image: picture.image,
          corners: cornersOfUnderlay(underlay, picture.size),
          opacity: underlay.opacity,
        };
      }),
    [underlays, loaded, wanted],
  );
}
