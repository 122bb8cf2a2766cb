// One building's materials, each worked out when it is first used.
import type { Scope } from '../../grammar/expressions/scope.ts';
import { keyed } from '../../grammar/materials.ts';
import type { MaterialDefinition, RuleSet, TerminalDefinition } from '../../grammar/rule-set.ts';
import { toneOf } from '../../grammar/textures/builtin.ts';
import type { Material } from '../model.ts';

export interface Finish {
  material: Material;
  /** Metres that one copy of its texture covers. */
  size: number;
}

const PLAIN: Material['colour'] = [0.8, 0.79, 0.76];

export class Palette {
  private readonly finishes = new Map<string, Finish>();
  private fromAfar?: Finish;

  constructor(
    private readonly rules: RuleSet | null,
    private readonly scope: Scope,
  ) {}

  finish(name: string): Finish {
    let finish = this.finishes.get(name);
    if (!finish) this.finishes.set(name, (finish = this.workOut(name)));
    return finish;
  }

  /** For each part of a terminal. `around` is the finish of the wall that it sits in. */
  dress(
    { slots, material: own, texture, twoSided, terminal }: TerminalDefinition,
    around: Finish,
  ): Material[] {
    return slots.map((slot) => {
      if (slot !== null && typeof slot !== 'string') return slot;
      const name = slot ?? own;
      const named = name === undefined ? undefined : this.finish(name).material;
      if (slot === null && texture) {
        return keyed({
          ...(named ?? around.material),
          name: terminal.name,
          colour: named?.colour ?? [1, 1, 1],
          texture,
          twoSided,
        });
      }
      const look = named ?? untextured(around.material);
      return look === named && !twoSided ? look : keyed({ ...look, twoSided: twoSided || look.twoSided });
    });
  }

  /** A wall with a window in each copy of its texture. */
  distant(): Finish {
    if (this.fromAfar) return this.fromAfar;
    const { material, size } = this.finish('distant');
    const hasColour = this.definitionOf('distant')?.colour !== undefined;
    const { colour } = hasColour ? material : untextured(this.finish('wall').material);
    return (this.fromAfar = { material: keyed({ ...material, colour }), size });
  }

  private definitionOf(name: string): MaterialDefinition | undefined {
    return this.rules?.materials.get(name)?.find(({ when }) => when?.(this.scope) ?? true);
  }

  private workOut(name: string): Finish {
    const { scope } = this;
    const {
      colour,
      texture = null,
      size,
      roughness,
      metalness,
      cutout = false,
    } = this.definitionOf(name) ?? {};
    const material = keyed({
      name,
      colour: colour?.(scope) ?? (texture ? [1, 1, 1] : PLAIN),
      roughness: roughness?.(scope) ?? 0.9,
      metalness: metalness?.(scope) ?? 0,
      texture,
      cutout,
      twoSided: cutout,
    });
    return { material, size: size?.(scope) ?? 1 };
  }
}

/** Bricks would be stretched on a terminal, so it takes their colour alone. */
function untextured(material: Material): Material {
  const [red, green, blue] = material.colour.map((part) => part * toneOf(material.texture));
  return { ...material, colour: [red, green, blue], texture: null, cutout: false };
}
