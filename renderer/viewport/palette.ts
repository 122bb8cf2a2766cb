import type { Theme } from './types.ts';

export interface Palette {
  outside: string;
  ground: string;
  /** Round the site in 3D, before the sun has lit it. */
  land: string;
  /** Each building takes one. */
  roofs: string[];
  obstacle: string;
  wall: string;
  edge: string;
  foliage: string;
  exit: string;
  gate: string;
  closed: string;
  crowd: string;
  selection: string;
  /** Thin walls in plan, which would be less than a pixel wide. */
  fence: string;
  assembly: string;
  /** Counting lines and measuring areas. */
  measuring: string;
  /** What lies flat on the ground, and the lines on it. */
  surfaces: Record<'road' | 'pavement' | 'water' | 'stair' | 'ramp', string>;
  walkable: string;
  pocket: string;
  /** The stretch of the colour scale that stands out from the ground, from standing to walking freely. */
  speeds: [number, number];
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    outside: '#eceff3',
    ground: '#c4c8cb',
    land: '#a3ab93',
    roofs: ['#ffffff', '#fbf7f0', '#f7efe4', '#f4e6d8', '#f3f3f2', '#faf3ea'],
    obstacle: '#e2c9a2',
    wall: '#e6dccb',
    edge: '#4a4f5c',
    foliage: '#4f8f4a',
    exit: '#0b9560',
    gate: '#0a84a8',
    closed: '#d12f2f',
    crowd: '#7a66c4',
    selection: '#1f6feb',
    fence: '#4a4f5c',
    assembly: '#6f8a00',
    measuring: '#b0489a',
    surfaces: { road: '#aeb3b9', pavement: '#d3d5d6', water: '#9cc3e0', stair: '#e0d6c3', ramp: '#d9d9cc' },
    walkable: '#5fd6b0',
    pocket: '#e08700',
    speeds: [0.68, 0.04],
  },
  dark: {
    outside: '#101318',
    ground: '#272e3a',
    land: '#4d5647',
    roofs: ['#7b869a', '#717d93', '#848c9c', '#6a768d', '#818694', '#768195'],
    obstacle: '#b3a180',
    wall: '#9c9ea6',
    edge: '#11151c',
    foliage: '#6aa868',
    exit: '#35d699',
    gate: '#52cdee',
    closed: '#ff6161',
    crowd: '#a898ee',
    selection: '#62a8ff',
    fence: '#c3c7d1',
    assembly: '#bcd95a',
    measuring: '#ec8fd6',
    surfaces: { road: '#1f252f', pavement: '#323a48', water: '#1d4060', stair: '#554f45', ramp: '#464b4a' },
    walkable: '#3c9c86',
    pocket: '#f0a020',
    speeds: [0.99, 0.5],
  },
};
