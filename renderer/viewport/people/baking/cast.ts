import { DataTexture, type IUniform } from 'three';
import { SNAPSHOT_BUILDS, SNAPSHOT_ROLES, type Snapshot } from '../../../../shared/drill/result.ts';
import { stridesOf } from '../../../../shared/figures/animation/animate.ts';
import { BUILDS } from '../../../../shared/figures/builds.ts';
import { BUILD_NAMES, castingOf, lookOf } from '../../../../shared/figures/casting.ts';
import { gaitAt, REGION, REGIONS, strideAt, type Figure } from '../../../../shared/figures/figure.ts';
import { OUTFITS, outfitOf, statureOf } from '../../../../shared/figures/wardrobe.ts';
import { FIGURE_KINDS, type OwnFigure } from '../../../../shared/project/figures.ts';
import { SPEED_STEP, type Strides } from '../motion.ts';

const KIND_OF_BUILD = SNAPSHOT_BUILDS.map((build) => FIGURE_KINDS.indexOf(build));
const [ADULT, RESPONDER] = (['adult', 'responder'] as const).map((kind) => FIGURE_KINDS.indexOf(kind));
const RESPOND = SNAPSHOT_ROLES.indexOf('respond');

/** What is not cloth shines a little, and keeps its colour when people are coloured by data. */
const NOT_CLOTH: number[] = (
  ['skin', 'hair', 'crown', 'beard', 'lips', 'shoes', 'dark', 'metal'] as const
).map((name) => REGION[name]);

export interface LoadedFigure extends Pick<OwnFigure, 'kind' | 'share'> {
  figure: Figure;
}

/** The figures that a crowd is drawn with, and what they wear. */
export class Cast implements Strides {
  /** A built-in one is null until somebody needs it. */
  readonly figures: (Figure | null)[];
  readonly strides: Float32Array;
  /** Every look's colours, region by region. The background's place holds the stature. */
  readonly wardrobe: IUniform<DataTexture>;
  private readonly casting: Uint8Array;
  /** Few people change from one snapshot to the next. */
  private dressed: ({ looks: Uint16Array } & Pick<Snapshot, 'builds' | 'roles'>) | null = null;

  constructor(own: readonly LoadedFigure[]) {
    this.figures = [...BUILD_NAMES.map(() => null), ...own.map(({ figure }) => figure)];
    this.casting = castingOf(own);
    this.strides = new Float32Array(256 * this.figures.length);
    const texels = new Uint8Array(4 * REGIONS * OUTFITS * this.figures.length);
    this.figures.forEach((figure, number) => {
      const build = BUILDS[BUILD_NAMES[number]];
      const strides = figure?.strides ?? stridesOf(build);
      for (let step = 0; step < 256; step++) {
        this.strides[256 * number + step] = strideAt(strides, gaitAt(step * SPEED_STEP));
      }
      for (let outfit = 0; outfit < OUTFITS; outfit++) {
        const first = 4 * REGIONS * (OUTFITS * number + outfit);
        (figure?.paint?.colours ?? outfitOf(build, outfit)).forEach((colour, region) => {
          const cloth = figure !== null || !NOT_CLOTH.includes(region);
          texels.set([colour >> 16, colour >> 8, colour, cloth ? 255 : 0], first + 4 * region);
        });
        texels[first] = Math.round(255 * 4 * (statureOf(outfit) - 0.875));
      }
    });
    this.wardrobe = { value: new DataTexture(texels, REGIONS * 64, texels.length / 4 / REGIONS / 64) };
    this.wardrobe.value.needsUpdate = true;
  }

  dress({ builds, roles }: Snapshot, looks: Uint16Array): void {
    const last = this.dressed?.looks === looks ? this.dressed : null;
    const dress = (person: number): void => {
      const born = builds ? (KIND_OF_BUILD[builds[person]] ?? ADULT) : ADULT;
      const kind = roles !== undefined && roles[person] === RESPOND && born === ADULT ? RESPONDER : born;
      looks[person] = lookOf(this.casting, person, kind);
    };
    if (last && !last.builds === !builds && !last.roles === !roles) {
      if (builds) forEachChange(last.builds!, builds, dress);
      if (roles) forEachChange(last.roles!, roles, dress);
    } else for (let person = 0; person < looks.length; person++) dress(person);
    this.dressed = { looks, builds, roles };
  }
}

/** Compares four bytes at a time. */
function forEachChange(before: Uint8Array, after: Uint8Array, visit: (index: number) => void): void {
  if (before === after) return;
  const [old, now] = [before, after].map(
    ({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length),
  );
  const { length } = after;
  for (let at = 0; at < length; at += 4) {
    if (at + 4 <= length && old.getInt32(at, true) === now.getInt32(at, true)) continue;
    for (let i = at; i < at + 4 && i < length; i++) if (before[i] !== after[i]) visit(i);
  }
}

/** Reads a cast's wardrobe. */
export const WARDROBE = /* glsl */ `
  uniform sampler2D wardrobe;

  // The alpha is 1 for cloth.
  vec4 worn(int look, int region) {
    return texelFetch(wardrobe, ivec2((look & 63) * ${REGIONS} + region, look >> 6), 0);
  }

  float statureOf(int look) {
    return 0.875 + 0.25 * worn(look, 0).r;
  }
`;
