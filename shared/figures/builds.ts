/** The height of the body that every build is scaled from. */
export const MODEL_HEIGHT = 1.75;

/** How a built-in figure differs from the model body. Factors are 1 for no change. */
export interface Build {
  height: number;
  shoulders: number;
  hips: number;
  limbs: number;
  head: number;
  /** Metres that they add to the trunk. */
  belly: number;
  bust: number;
  /** Radians by which the back is bent. */
  stoop: number;
  /** The length of a step against that of others as tall. */
  step: number;
  hair: 'short' | 'bob' | 'long' | 'bun' | 'helmet';
  clothes: 'trousers' | 'jacket' | 'skirt' | 'coat' | 'uniform';
  carries?: 'rucksack' | 'wheelchair';
  wardrobe: 'man' | 'woman' | 'child' | 'older man' | 'older woman' | 'responder';
}

const man: Build = {
  height: 1.78,
  shoulders: 1,
  hips: 1,
  limbs: 1,
  head: 1,
  belly: 0,
  bust: 0,
  stoop: 0,
  step: 1,
  hair: 'short',
  clothes: 'trousers',
  wardrobe: 'man',
};

const woman: Build = {
  ...man,
  height: 1.66,
  shoulders: 0.88,
  hips: 1.05,
  limbs: 0.9,
  belly: -0.014,
  bust: 0.03,
  hair: 'long',
  wardrobe: 'woman',
};

const aged = { stoop: 0.2, step: 0.88 };

export const BUILDS = {
  man,
  stoutMan: {
    ...man,
    height: 1.75,
    shoulders: 1.08,
    hips: 1.12,
    limbs: 1.16,
    belly: 0.05,
    clothes: 'jacket',
  },
  youth: { ...man, shoulders: 0.95, hips: 0.95, limbs: 0.92, belly: -0.008, carries: 'rucksack' },
  woman,
  womanInSkirt: { ...woman, height: 1.64, hips: 1.1, limbs: 0.96, belly: 0, hair: 'bun', clothes: 'skirt' },
  child: { ...man, height: 1.2, shoulders: 0.94, limbs: 1.04, head: 1.3, belly: 0.012, wardrobe: 'child' },
  olderMan: { ...man, ...aged, height: 1.72, belly: 0.025, clothes: 'jacket', wardrobe: 'older man' },
  olderWoman: {
    ...woman,
    ...aged,
    height: 1.59,
    shoulders: 0.94,
    hips: 1.12,
    limbs: 1,
    belly: 0.025,
    hair: 'bob',
    clothes: 'coat',
    wardrobe: 'older woman',
  },
  responder: {
    ...man,
    shoulders: 1.06,
    hips: 1.05,
    limbs: 1.15,
    belly: 0.015,
    hair: 'helmet',
    clothes: 'uniform',
    wardrobe: 'responder',
  },
  wheelchairUser: { ...man, height: 1.74, carries: 'wheelchair' },
} satisfies Record<string, Build>;

export type BuildName = keyof typeof BUILDS;

/** From the model body's lengths to a build's. */
export const scaleOf = ({ height }: Build): number => height / MODEL_HEIGHT;
