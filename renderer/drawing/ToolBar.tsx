import {
  BrickWall,
  Building2,
  Box,
  DoorClosed,
  DoorOpen,
  Fence,
  Flame,
  Footprints,
  LogOut,
  Magnet,
  Milestone,
  MousePointer2,
  Pentagon,
  Route,
  Ruler,
  SquareDashed,
  SquaresSubtract,
  Tally5,
  TriangleRight,
  Users,
  ChartNoAxesColumnIncreasing,
  type LucideIcon,
} from 'lucide-react';
import { Toolbar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { CommandIcon } from '../commands/controls.tsx';
import { KIND_ICONS } from '../ui/kinds.ts';

const GROUPS: Record<string, LucideIcon>[] = [
  { 'draw.select': MousePointer2, 'draw.measure': Ruler },
  {
    'draw.building': Building2,
    'draw.obstacle': Box,
    'draw.wall': BrickWall,
    'draw.barrier': Fence,
    'draw.furniture': KIND_ICONS.furniture,
    'draw.road': Milestone,
    'draw.hole': SquaresSubtract,
    'draw.boundary': Pentagon,
  },
  {
    'draw.gate': DoorOpen,
    'draw.entrance': DoorClosed,
    'draw.exit': LogOut,
    'draw.assemblyArea': KIND_ICONS.assemblyArea,
    'draw.stair': ChartNoAxesColumnIncreasing,
    'draw.ramp': TriangleRight,
  },
  {
    'draw.crowd': Users,
    'draw.waypoints': Route,
    'draw.incident': Flame,
    'draw.countingLine': Tally5,
    'draw.measuringArea': SquareDashed,
  },
  { 'view.snapping': Magnet, 'view.survey': Footprints },
];

/** Each group gives an icon for each command's id. */
export function ToolBar({
  label = 'Drawing tools',
  groups = GROUPS,
}: {
  label?: string;
  groups?: typeof GROUPS;
}): ReactNode {
  return (
    <Toolbar.Root className="tool-bar" aria-label={label}>
      {groups.map((group, index) => (
        <Fragment key={index}>
          {index > 0 && <Toolbar.Separator />}
          {Object.entries(group).map(([id, icon]) => (
            <CommandIcon key={id} id={id} icon={icon} inToolBar />
          ))}
        </Fragment>
      ))}
    </Toolbar.Root>
  );
}
