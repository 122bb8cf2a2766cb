import { Canvas } from '@react-three/fiber';
import type { ReactElement } from 'react';
import type { ViewportProps } from './types.ts';

export function Viewport({ theme }: ViewportProps): ReactElement {
  return (
    <Canvas frameloop="demand" data-testid="viewport">
      <color attach="background" args={[theme === 'dark' ? '#14171c' : '#e9ecef']} />
    </Canvas>
  );
}
