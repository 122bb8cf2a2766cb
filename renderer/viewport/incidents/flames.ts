// Fire and smoke as soft discs. Each rises and starts again by the drill's clock, so a picture can be repeated.
import { BufferAttribute, BufferGeometry, CustomBlending, Mesh, OneFactor, ShaderMaterial } from 'three';
import { uniform } from '../../../shared/maths/random.ts';
import type { LightUniforms } from '../light/uniforms.ts';

const PUFFS = { smoke: 14, flame: 34 };

const VERTEX_SHADER = /* glsl */ `
  uniform float seconds, night;
  in vec4 hearth, puff;
  out vec2 at;
  flat out vec4 colour;
  void main() {
    bool isSmoke = puff.w > 0.0;
    float size = hearth.z;
    float age = fract(puff.z + seconds * (isSmoke ? 0.07 : 0.75));
    vec2 start = puff.xy * size;
    vec3 middle = isSmoke
      ? vec3(start * (0.4 + age) + vec2(2.5, 1.0) * size * age * age, size * (1.3 + 7.0 * age))
      : vec3(start * (1.0 - 0.75 * age), size * (0.25 + 2.3 * age * (1.0 - 0.55 * length(puff.xy))));
    float radius = size * (isSmoke ? 0.8 + 1.5 * age : 0.5 * (1.0 - 0.7 * age));
    float shown = smoothstep(0.0, 0.12, age) * (1.0 - age);
    colour = isSmoke
      ? vec4(vec3(0.2 + 0.2 * age) * (1.0 - 0.6 * night), 1.0) * 0.55 * shown
      : vec4(mix(vec3(1.0, 0.62, 0.14), vec3(0.95, 0.2, 0.02), age), 0.6) * shown;
    at = position.xy;
    vec4 seen = viewMatrix * vec4(middle + vec3(hearth.xy, 0.0), 1.0);
    gl_Position = projectionMatrix * (seen + vec4(at * radius * vec2(1.0, isSmoke ? 1.0 : 1.7), 0.0, 0.0));
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  in vec2 at;
  flat in vec4 colour;
  void main() {
    gl_FragColor = colour * (1.0 - smoothstep(0.15, 1.0, length(at)));
  }
`;

/** In scene coordinates. `size` is the radius of what burns. */
interface Hearth {
  x: number;
  y: number;
  size: number;
}

export const createFlames = ({ night }: LightUniforms): Mesh<BufferGeometry, ShaderMaterial> =>
  Object.assign(
    new Mesh(
      new BufferGeometry(),
      new ShaderMaterial({
        vertexShader: VERTEX_SHADER,
        fragmentShader: FRAGMENT_SHADER,
        uniforms: { night, seconds: { value: 0 } },
        transparent: true,
        depthWrite: false,
        blending: CustomBlending,
        blendSrc: OneFactor,
      }),
    ),
    { frustumCulled: false, visible: false, renderOrder: 100 },
  );

const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

export function puffsOver(hearths: readonly Hearth[]): BufferGeometry {
  const [position, hearth, puff, triangles]: number[][] = [[], [], [], []];
  for (const { x, y, size } of hearths) {
    for (let i = 0; i < PUFFS.smoke + PUFFS.flame; i++) {
      const [turn, out] = [2.4 * i, Math.sqrt(uniform(i, 0))];
      const isSmoke = i < PUFFS.smoke;
      triangles.push(...[0, 1, 2, 0, 2, 3].map((corner) => position.length / 3 + corner));
      for (const corner of CORNERS) {
        position.push(...corner, 0);
        hearth.push(x, y, size, 0);
        puff.push(
          out * Math.cos(turn),
          out * Math.sin(turn),
          i / (isSmoke ? PUFFS.smoke : PUFFS.flame),
          Number(isSmoke),
        );
      }
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(position), 3))
    .setAttribute('hearth', new BufferAttribute(new Float32Array(hearth), 4))
    .setAttribute('puff', new BufferAttribute(new Float32Array(puff), 4))
    .setIndex(triangles);
}
