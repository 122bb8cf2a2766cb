import { LoaderCircle } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { destinationsOf } from '../../shared/drill/ground/schedule.ts';
import { BAND_COLOURS } from '../../shared/lab/palette.ts';
import { PARTS, USUAL_PARTS } from '../../shared/lab/parts.ts';
import type { Picture, Subject } from '../../shared/lab/picture.ts';
import { strokesOf } from '../../shared/lab/strokes.ts';
import type { Settings } from '../../shared/navigation/adaptive/settings.ts';
import type { Site } from '../../shared/project/site.ts';
import { PlanCanvas } from '../dialogs/preview/PlanCanvas.tsx';
import { titleOf } from '../store/subjects.ts';
import { capitalised, counted, formatWhole } from '../text/format.ts';
import { CheckField, SelectField, type Option } from '../ui/fields.tsx';
import { Empty } from '../ui/panel.tsx';
import { ProblemList } from '../ui/ProblemText.tsx';
import { useLab } from './use-lab.ts';

const ROUTERS: Option<Subject['router']>[] = [
  { value: 'adaptive', title: 'Adaptive' },
  { value: 'field', title: 'Field' },
];

function Caption({ picture }: { picture: Picture }): ReactNode {
  const { rectangles, triangles, targets, bandMetres } = picture;
  return (
    <p className="caption note">
      <span className="clipped">
        <strong>{counted(rectangles.length, 'rectangle')}</strong>, and{' '}
        {counted(triangles.length, 'orange triangle')} at exits and narrow places
      </span>
      {targets.length === 0 ? (
        <span>Add an exit to see routes.</span>
      ) : (
        <span className="lab-scale">
          0
          <span>
            {BAND_COLOURS.map((background) => (
              <i key={background} style={{ background }} />
            ))}
          </span>
          {formatWhole(bandMetres * BAND_COLOURS.length)} m to go
        </span>
      )}
    </p>
  );
}

export function LabMap({ site, settings }: { site: Site; settings: Settings }): ReactNode {
  const [router, setRouter] = useState<Subject['router']>('adaptive');
  const [target, setTarget] = useState<Subject['target']>(null);
  const [shown, setShown] = useState(USUAL_PARTS);
  const { outcome, latest } = useLab(site, 'picture', { settings, router, target });
  const inks = useMemo(() => (latest ? strokesOf(latest, shown) : []), [latest, shown]);
  const targets = [
    { value: null, title: 'The nearest way out' },
    ...destinationsOf(site).map((item, value) => ({ value, title: titleOf(item) })),
  ];
  return (
    <div className="preview-pane" aria-busy={!outcome}>
      {latest ? (
        <PlanCanvas inks={inks} bounds={latest.bounds} metresPerUnit={[1, 1]} />
      ) : (
        <Empty icon={LoaderCircle} title="Growing rectangles" text="The ground first, then the routes." />
      )}
      {latest && <Caption picture={latest} />}
      {outcome && !outcome.ok && <ProblemList problems={outcome.problems} />}
      <div className="lab-pairs">
        <SelectField
          label="Router"
          hint="Whose potential and vectors are shown"
          value={router}
          options={ROUTERS}
          onCommit={setRouter}
        />
        <SelectField label="Leading to" value={target} options={targets} onCommit={setTarget} />
      </div>
      <div className="lab-parts" role="group" aria-label="Show">
        {PARTS.map((part) => (
          <CheckField
            key={part}
            label={capitalised(part)}
            checked={shown.includes(part)}
            onCommit={(checked) =>
              setShown(checked ? [...shown, part] : shown.filter((other) => other !== part))
            }
          />
        ))}
      </div>
    </div>
  );
}
