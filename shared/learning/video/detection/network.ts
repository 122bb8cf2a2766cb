// A small neural network: layers of rectified units, and one plain unit at the end.

export interface Layer {
  /** For each unit, its weights and then its bias. */
  weights: Float32Array;
  output: Float32Array;
}

export const layersOf = (thousandths: number[][][]): Layer[] =>
  thousandths.map((units) => ({
    weights: Float32Array.from(units.flat(), (weight) => weight / 1000),
    output: new Float32Array(units.length),
  }));

export function activate(layers: Layer[], features: Float32Array): number {
  let input = features;
  for (const { weights, output } of layers) {
    const count = input.length;
    for (let unit = 0, row = 0; unit < output.length; unit++, row += count + 1) {
      let sum = weights[row + count];
      for (let i = 0; i < count; i++) sum += weights[row + i] * input[i];
      output[unit] = sum > 0 || output.length === 1 ? sum : 0;
    }
    input = output;
  }
  return input[0];
}
