import type { Theme } from './types.ts';

export interface Palette {
  outside: string;
  ground: string;
  plinth: string;
  facade: string;
  /** Each building takes one. */
  roofs: string[];
  obstacle: string;
  wall: string;
  edge: string;
  /** Light from above, from the ground and from the sun. They add up to about white on a roof. */
  sky: string;
  bounce: string;
  sun: string;
  exit: string;
  gate: string;
  closed: string;
  crowd: string;
  selection: string;
  /** The stretch of the colour scale that stands out from the ground, from standing to walking freely. */
  speeds: [number, number];
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    outside: '#e6e9ee',
    ground: '#d9d8d3',
    plinth: '#b4b2ac',
    facade: '#fffcf5',
    roofs: ['#ffffff', '#fbf7f0', '#f7efe4', '#f4e6d8', '#f3f3f2', '#faf3ea'],
    obstacle: '#e2c9a2',
    wall: '#d8cdbb',
    edge: '#4a4f5c',
    sky: '#b0b7c6',
    bounce: '#b4ada4',
    sun: '#6a5f4a',
    exit: '#0b9560',
    gate: '#0a84a8',
    closed: '#d12f2f',
    crowd: '#7a66c4',
    selection: '#1f6feb',
    speeds: [0.72, 0.04],
  },
  dark: {
    outside: '#101318',
    ground: '#272d38',
    plinth: '#222731',
    facade: '#7d8698',
    roofs: ['#7a8497', '#707a8d', '#828a9a', '#687286', '#858895', '#757d8d'],
    obstacle: '#93876f',
    wall: '#777c88',
    edge: '#0d1015',
    sky: '#929cb4',
    bounce: '#7c7f8c',
    sun: '#907e60',
    exit: '#35d699',
    gate: '#52cdee',
    closed: '#ff6161',
    crowd: '#a898ee',
    selection: '#62a8ff',
    speeds: [0.95, 0.42],
  },
};
