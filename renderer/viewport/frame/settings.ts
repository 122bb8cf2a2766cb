/** Each can be switched off, to see what it saves or how it looks. */
export interface Techniques {
  frustum: boolean;
  distance: boolean;
  occlusion: boolean;
  /** Off, every building in view has its full facade. */
  buildingLevels: boolean;
  /** Off, everybody in view has the finest mesh that the budget allows. */
  peopleLevels: boolean;
  impostors: boolean;
  buildingShadows: boolean;
  /** Buildings' shadows on people, through the shadow height map. */
  shadowsOnPeople: boolean;
  peopleShadows: boolean;
  localLights: boolean;
}

/** What people's colours say. `auto` is `natural` from among them, and `speed` from above. */
export type Colouring = 'auto' | 'natural' | 'speed' | 'density' | 'role' | 'exit';

/** How the user has asked for the scene to be drawn. */
export interface ViewSettings {
  techniques: Techniques;
  /** Solar time, from 0 to 24. */
  hour: number;
  /** Culling and levels of detail stay with the camera as it was when this was set. */
  frozen: boolean;
  /** `auto` lowers the quality while frames are slow. */
  quality: 'auto' | 'full';
  /** Who was clicked, as an index into the snapshot. */
  person: number | null;
  colouring: Colouring;
  /** Metres that the inter-collision overlay looks ahead. Null hides it. */
  lookAhead: number | null;
}

export const DEFAULT_SETTINGS: ViewSettings = {
  techniques: {
    frustum: true,
    distance: true,
    occlusion: true,
    buildingLevels: true,
    peopleLevels: true,
    impostors: true,
    buildingShadows: true,
    shadowsOnPeople: true,
    peopleShadows: true,
    localLights: true,
  },
  hour: 15,
  frozen: false,
  quality: 'auto',
  person: null,
  colouring: 'auto',
  lookAhead: null,
};
