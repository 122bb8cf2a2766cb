import { Merge, Route, Split, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { lastFrame, type HeadTrack } from '../../../shared/learning/video/tracks.ts';
import { useStudio } from '../../store/context.ts';
import { Button } from '../../ui/buttons.tsx';
import { CheckField } from '../../ui/fields.tsx';
import { Empty } from '../../ui/panel.tsx';
import { deskOf, headSizeOf, useDesk, type OpenVideo } from '../desk.ts';
import { canSplit, choose, chosenTracks, deleteChosen, joinChosen, splitChosen } from '../edits.ts';

/** Where a track begins or ends in the open, and so probably has another part. */
function breakIn(
  track: HeadTrack,
  video: OpenVideo,
  headSize: number,
): { frame: number; words: string } | null {
  const isOpen = (frame: number, [x, y]: Point): boolean =>
    Math.min(frame, video.frames - 1 - frame) > 0.5 * video.framesPerSecond &&
    Math.min(x, y, video.width - x, video.height - y) > 2.5 * headSize;
  const last = lastFrame(track);
  if (isOpen(last, track.points[last - track.first])) return { frame: last, words: 'breaks off' };
  return isOpen(track.first, track.points[0]) ? { frame: track.first, words: 'starts late' } : null;
}

function TrackList({ tracks, video }: { tracks: HeadTrack[]; video: OpenVideo }): ReactNode {
  const studio = useStudio();
  const chosen = useDesk((desk) => desk.chosen);
  const headSize = useDesk(headSizeOf);
  const [onlyBroken, setOnlyBroken] = useState(false);
  return (
    <>
      <CheckField
        label="Only tracks that start or end in the open"
        checked={onlyBroken}
        onCommit={setOnlyBroken}
      />
      <div className="tracking-list" role="group" aria-label="Tracks">
        {tracks.map((track) => {
          const broken = breakIn(track, video, headSize);
          if (onlyBroken && !broken) return null;
          return (
            <button
              key={track.id}
              type="button"
              className="row"
              aria-pressed={chosen.includes(track.id)}
              onClick={(event) => {
                choose(studio, track.id, event.shiftKey || event.ctrlKey || event.metaKey);
                deskOf(studio).setState(({ frame }) => ({
                  frame: broken?.frame ?? Math.max(track.first, Math.min(lastFrame(track), frame)),
                }));
              }}
            >
              <span className="clipped">Track {track.id}</span>
              {broken && <span className="doubtful">{broken.words}</span>}
              <span className="detail">
                frames {track.first}–{lastFrame(track)}
              </span>
            </button>
          );
        })}
      </div>
    </>
  );
}

export function ReviewPanel({ video }: { video: OpenVideo }): ReactNode {
  const studio = useStudio();
  const tracks = useDesk(({ work }) => work.tracks);
  const count = useDesk((desk) => chosenTracks(desk).length);
  const splits = useDesk(canSplit);
  if (!tracks) return <Empty icon={Route} title="No tracks yet" text="Press Find Tracks." />;
  return (
    <>
      <p className="note">Click a head or a row to choose its track, and Shift-click to add another.</p>
      <div className="tracking-buttons">
        <Button label="Join" icon={Merge} disabled={count < 2} onClick={() => joinChosen(studio)} />
        <Button label="Split Here" icon={Split} disabled={!splits} onClick={() => splitChosen(studio)} />
        <Button label="Delete" icon={Trash2} disabled={count === 0} onClick={() => deleteChosen(studio)} />
      </div>
      <TrackList tracks={tracks} video={video} />
    </>
  );
}
