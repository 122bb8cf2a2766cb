/** Two levels of detail that fade into each other share the pixels out by this, which runs from 0 to 1. */
export const GRAIN = /* glsl */ `
  float grain() {
    return fract(52.9829189 * fract(dot(floor(gl_FragCoord.xy), vec2(0.06711056, 0.00583715))));
  }
`;
