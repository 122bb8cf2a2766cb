import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Point } from '../../../shared/geometry/shapes.ts';
import { HEAD_HEIGHT } from '../../../shared/learning/video/homography.ts';
import { useStudio } from '../../store/context.ts';
import { IconButton } from '../../ui/buttons.tsx';
import { NumberField } from '../../ui/fields.tsx';
import { ProblemList } from '../../ui/ProblemText.tsx';
import { surveyFor } from '../actions.ts';
import { useDesk, type OpenVideo } from '../desk.ts';
import { calibrate } from '../edits.ts';

const METRES = { unit: 'm', min: -1e8, max: 1e8 };

export function CalibratePanel({ video }: { video: OpenVideo }): ReactNode {
  const studio = useStudio();
  const calibration = useDesk(({ work }) => work.calibration);
  const { points, cameraHeight, headHeight = HEAD_HEIGHT } = calibration;
  const isFilledIn = new Set(points.map(({ ground }) => ground.join())).size === 4;
  const problems = isFilledIn ? surveyFor(calibration, video).problems : [];
  return (
    <>
      <p className="note">
        Click four places on level ground, round where people walk, and type where each is on the site. A
        metre grid then shows whether they fit. Without them, tracks are saved in pixels.
      </p>
      {points.map(({ pixel, ground }, index) => (
        <div key={index} className="tracking-point">
          <strong>{index + 1}</strong>
          {['east', 'north'].map((way, axis) => (
            <NumberField
              key={way}
              bare
              label={`Point ${index + 1}, ${way}`}
              quantity={METRES}
              value={ground[axis]}
              onCommit={(metres) =>
                calibrate(studio, {
                  points: points.with(index, { pixel, ground: ground.with(axis, metres) as Point }),
                })
              }
            />
          ))}
          <IconButton
            label={`Remove point ${index + 1}`}
            icon={X}
            onClick={() => calibrate(studio, { points: points.toSpliced(index, 1) })}
          />
        </div>
      ))}
      {points.length > 0 && (
        <p className="note">
          East, then north. {points.length === 4 && 'Another click moves the nearest point.'}
        </p>
      )}
      <NumberField
        label="Camera height"
        hint="Above the four points. Heads are nearer the camera than the ground is, and this corrects for it."
        placeholder="Not known"
        quantity={{ unit: 'm', min: 0.5, max: 10_000 }}
        value={cameraHeight}
        onCommit={(metres) => calibrate(studio, { cameraHeight: metres })}
        onClear={() => calibrate(studio, { cameraHeight: undefined })}
      />
      <NumberField
        label="Head height"
        hint="Of the middle of a head, above the four points."
        quantity={{ unit: 'm', min: 0, max: 3 }}
        value={headHeight}
        onCommit={(metres) => calibrate(studio, { headHeight: metres })}
      />
      {problems.length > 0 && <ProblemList problems={problems} />}
    </>
  );
}
