import { animate, stridesOf } from './animation/animate.ts';
import { SIDES } from './animation/skeleton.ts';
import { modelRucksack, modelWheelchair } from './body/gear.ts';
import { modelHead } from './body/head.ts';
import { modelArm, modelLeg, modelShoe } from './body/limbs.ts';
import { Modeller } from './body/modeller.ts';
import { modelTrunk } from './body/trunk.ts';
import { scaleOf, type Build } from './builds.ts';
import type { Figure, FigureMesh } from './figure.ts';

function model(build: Build, fine: boolean): FigureMesh {
  const modeller = new Modeller(fine);
  modelTrunk(modeller, build);
  modelHead(modeller, build);
  for (const side of SIDES) {
    for (const part of [modelArm, modelLeg, modelShoe]) part(modeller, build, side);
  }
  if (build.carries === 'rucksack') modelRucksack(modeller);
  if (build.carries === 'wheelchair') modelWheelchair(modeller);
  return modeller.finish(scaleOf(build));
}

export const makeFigure = (build: Build): Figure => ({
  meshes: [model(build, true), model(build, false)],
  animation: animate(build),
  strides: stridesOf(build),
});
