import {
  Eraser,
  Grid3x3,
  Hand,
  Paintbrush,
  PaintBucket,
  Pentagon,
  Pipette,
  Slash,
  Square,
  SquareMinus,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { ToolBar } from '../../drawing/ToolBar.tsx';

const GROUPS: Record<string, LucideIcon>[] = [
  { 'paint.pan': Hand, 'paint.picker': Pipette },
  {
    'paint.brush': Paintbrush,
    'paint.eraser': Eraser,
    'paint.line': Slash,
    'paint.rectangle': Square,
    'paint.polygon': Pentagon,
    'paint.fill': PaintBucket,
  },
  { 'paint.erases': SquareMinus, 'paint.occupancy': Grid3x3 },
];

export const PaintToolBar = (): ReactNode => <ToolBar label="Painting tools" groups={GROUPS} />;
