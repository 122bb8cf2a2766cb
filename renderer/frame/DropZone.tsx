import { FileUp } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { importDropped } from '../actions/importing.ts';
import { showMotion, takesAsMotion } from '../motion/actions.ts';
import { drawTraces, takesAsTraces } from '../paint/actions/browse.ts';
import { useStudio } from '../store/context.ts';
import { dropTracks, takesAsTracks } from '../tracks/actions.ts';
import { isVideo, openVideo } from '../video-tracking/actions.ts';
import { Empty } from '../ui/panel.tsx';

/** Takes files dropped anywhere in the window. Left to itself, a browser would leave the studio to show them. */
export function DropZone(): ReactNode {
  const studio = useStudio();
  // Entering one element comes before leaving the last, so only a count tells when the window is left.
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const stop = new AbortController();
    const on = (
      type: 'dragenter' | 'dragleave' | 'dragover' | 'drop',
      handle?: (files: File[]) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          handle?.([...event.dataTransfer.files]);
        },
        { signal: stop.signal },
      );
    on('dragenter', () => setDepth((entered) => entered + 1));
    on('dragleave', () => setDepth((entered) => Math.max(0, entered - 1)));
    on('dragover');
    on('drop', (files) => {
      setDepth(0);
      const state = studio.store.getState();
      if (files.length === 1 && isVideo(files[0])) void openVideo(studio, files[0]);
      else if (takesAsMotion(state, files)) showMotion(studio, files);
      else if (takesAsTraces(state, files)) void drawTraces(studio, files);
      else
        void takesAsTracks(state, files).then((tracks) =>
          (tracks ? dropTracks : importDropped)(studio, files),
        );
    });
    return () => stop.abort();
  }, [studio]);

  if (depth === 0) return null;
  return (
    <div className="drop-zone">
      <Empty
        icon={FileUp}
        title="Drop a plan to import it"
        text="DXF, OSM, GeoJSON, WKT, glTF or OBJ. A PNG or JPEG becomes an underlay, BVH clips a mobility map, a video is tracked, and measured tracks are opened. In Paint, GPS traces become a flow layer."
      />
    </div>
  );
}
