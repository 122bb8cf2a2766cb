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
  TriangleRight,
  Users,
  Waves,
  type LucideIcon,
} from 'lucide-react';
import type { SubjectKind } from '../viewport/types.ts';

export const KIND_ICONS: Record<SubjectKind, LucideIcon> = {
  building: Building2,
  obstacle: Box,
  wall: BrickWall,
  gate: DoorOpen,
  exit: LogOut,
  crowd: Users,
  water: Waves,
  road: Route,
  slope: TriangleRight,
  assemblyArea: Tent,
  countingLine: Tally5,
  measuringArea: SquareDashed,
};
