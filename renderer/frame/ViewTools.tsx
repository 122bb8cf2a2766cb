import {
  ArrowRight,
  ArrowUp,
  Bookmark,
  BookmarkPlus,
  Maximize,
  Moon,
  Sun,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { Popover } from 'radix-ui';
import type { ReactNode } from 'react';
import { changeViewSettings, deleteView, goToView, moveViewUp, renameView } from '../actions/views.ts';
import { CommandButton, CommandIcon, CommandSwitch } from '../commands/controls.tsx';
import { useStudio, useStudioState } from '../store/context.ts';
import { projectOf } from '../store/selectors.ts';
import { titleOf } from '../store/subjects.ts';
import { IconButton } from '../ui/buttons.tsx';
import { TextField } from '../ui/fields.tsx';
import { sunAt } from '../viewport/light/sun.ts';

const CAMERAS = [
  { id: 'view.3d', title: '3D' },
  { id: 'view.plan', title: 'Plan' },
  { id: 'view.walk', title: 'Walk' },
];
const WITH_PERSON = [...CAMERAS, { id: 'view.follow', title: 'Follow' }];

const HINTS = {
  walk: 'Arrow keys or W, A, S and D walk, and Shift runs. Drag to look round. Escape leaves.',
  follow: 'Drag to go round them, and scroll to come nearer. Escape leaves.',
};

function Flyout({
  title,
  icon: Icon,
  children,
}: {
  title: string;
  icon: LucideIcon;
  children: ReactNode;
}): ReactNode {
  return (
    <Popover.Root>
      <Popover.Trigger className="icon-button" aria-label={title} title={title}>
        <Icon size={15} />
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu flyout"
          aria-label={title}
          align="start"
          sideOffset={8}
          collisionPadding={8}
          // A walk has taken the keys, and must keep them.
          onCloseAutoFocus={(event) => document.activeElement?.closest('.viewport') && event.preventDefault()}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

const clockAt = (hour: number): string =>
  [hour, (hour % 1) * 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');

function TimeOfDay(): ReactNode {
  const studio = useStudio();
  const hour = useStudioState((state) => state.viewSettings.hour);
  return (
    <Flyout title="Time of Day" icon={sunAt(hour).z > 0 ? Sun : Moon}>
      <label className="time-of-day">
        Time of day <output>{clockAt(hour)}</output>
        <input
          type="range"
          min={0}
          max={24}
          step={0.25}
          value={hour}
          aria-label="Hour"
          aria-valuetext={clockAt(hour)}
          onChange={({ target }) => changeViewSettings(studio, { hour: target.valueAsNumber })}
        />
      </label>
      <p className="note">The sun of late spring at 45° north.</p>
    </Flyout>
  );
}

function SavedViews(): ReactNode {
  const studio = useStudio();
  const views = useStudioState((state) => projectOf(state).views);
  return (
    <Flyout title="Saved Views" icon={Bookmark}>
      {views.length === 0 && (
        <p className="note">A saved view keeps the camera and the time of day with the project.</p>
      )}
      {views.map((view, index) => (
        <div key={view.id} className="saved-view">
          <Popover.Close asChild>
            <IconButton
              icon={ArrowRight}
              label={`Go to ${titleOf(view)}`}
              onClick={() => goToView(studio, view)}
            />
          </Popover.Close>
          <TextField
            bare
            label={`Name of view ${index + 1}`}
            placeholder={view.id}
            value={view.name}
            onCommit={(name) => renameView(studio, index, name)}
          />
          <IconButton
            icon={ArrowUp}
            label={`Move ${titleOf(view)} up`}
            disabled={index === 0}
            onClick={() => moveViewUp(studio, index)}
          />
          <IconButton
            icon={Trash2}
            label={`Delete ${titleOf(view)}`}
            onClick={() => deleteView(studio, index)}
          />
        </div>
      ))}
      <CommandButton id="view.save" icon={BookmarkPlus} />
    </Flyout>
  );
}

/** The cameras, the sun and the saved views, in the viewport's corner. */
export function ViewTools({ children }: { children?: ReactNode }): ReactNode {
  const camera = useStudioState((state) => (state.view === 'plan' ? 'plan' : state.camera));
  const hasPerson = useStudioState((state) => state.viewSettings.person !== null);
  return (
    <>
      <div className="stage-tools">
        <CommandSwitch label="View" choices={hasPerson ? WITH_PERSON : CAMERAS} />
        <CommandIcon id="view.frameSite" icon={Maximize} />
        <SavedViews />
        {camera !== 'plan' && <TimeOfDay />}
        {children}
      </div>
      {(camera === 'walk' || camera === 'follow') && <p className="camera-hint">{HINTS[camera]}</p>}
    </>
  );
}
