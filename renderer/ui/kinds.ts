import {
  Box,
  BrickWall,
  Building2,
  DoorOpen,
  LogOut,
  Route,
  SquareDashed,
  Tally5,
  Tent,
  TreeDeciduous,
  TriangleRight,
  Users,
  Waves,
  type LucideIcon,
} from 'lucide-react';
import type { Furniture } from '../../shared/project/site.ts';
import type { SubjectKind } from '../viewport/types.ts';
import type { Option } from './fields.tsx';

export const KIND_ICONS: Record<SubjectKind, LucideIcon> = {
  building: Building2,
  obstacle: Box,
  wall: BrickWall,
  gate: DoorOpen,
  exit: LogOut,
  crowd: Users,
  water: Waves,
  road: Route,
  furniture: TreeDeciduous,
  slope: TriangleRight,
  assemblyArea: Tent,
  countingLine: Tally5,
  measuringArea: SquareDashed,
};

export const FURNITURE_KINDS: Option<Furniture['kind']>[] = [
  { value: 'tree', title: 'Tree' },
  { value: 'lamp', title: 'Street lamp' },
  { value: 'bench', title: 'Bench' },
  { value: 'bollard', title: 'Bollard' },
  { value: 'bin', title: 'Bin' },
  { value: 'planter', title: 'Planter' },
];
