import { Color, Matrix4 } from 'three';
import { disposeOf, fullScreen } from '../drawing/full-screen.ts';
import type { Part, PartHost } from '../frame/part.ts';
import { LIGHTING } from '../light/glsl.ts';
import { daylightAt } from '../light/sun.ts';

const VERTEX_SHADER = /* glsl */ `
  uniform mat4 unproject;
  out vec3 ray;
  void main() {
    ray = (vec4((unproject * vec4(position.xy, 0.0, 1.0)).xyz, 0.0) * viewMatrix).xyz;
    gl_Position = vec4(position.xy, 1.0, 1.0);
  }
`;

const FRAGMENT_SHADER = /* glsl */ `
  ${LIGHTING}
  uniform vec3 zenith, land;
  in vec3 ray;

  float cloudAt(vec2 at) {
    float cover = 0.0;
    for (float size = 1.0; size > 0.1; size *= 0.5) {
      at = mat2(1.6, 1.2, -1.2, 1.6) * at + 1.7;
      cover += size * sin(at.x + 1.3 * sin(at.y)) * sin(0.9 * at.y + 1.1 * sin(0.8 * at.x));
    }
    return smoothstep(0.15, 1.2, cover);
  }

  void main() {
    vec3 along = normalize(ray);
    if (along.z < 0.0) {
      vec3 place = cameraPosition - along * cameraPosition.z / along.z;
      gl_FragColor = vec4(hazed(land * (skyColour + sunColour * toSun.z), place), 1.0);
      return;
    }
    vec3 sky = mix(zenith, hazeColour, pow(1.0 - along.z, 4.0));
    float cloud = 0.75 * cloudAt(along.xy / (along.z + 0.15)) * smoothstep(0.0, 0.2, along.z);
    sky = mix(sky, 0.55 * (skyColour + hazeColour) + 0.3 * sunColour, cloud);
    float nearSun = max(dot(along, toSun), 0.0);
    float disc = smoothstep(0.99975, 0.99985, nearSun) * (1.0 - cloud);
    sky += sunColour * (0.25 * pow(nearSun, 8.0) + 0.5 * pow(nearSun, 300.0) + 6.0 * disc);
    gl_FragColor = vec4(sky, 1.0);
  }
`;

/** After the city, whose pixels it skips, and before the ground, which covers it. */
const DRAWING_ORDER = -25;

/** The sky, and the level land from the site to the horizon. */
export function createSky({ light }: PartHost): Part {
  const [zenith, land, unproject] = [new Color(), new Color(), new Matrix4()];
  const sheet = fullScreen({
    vertexShader: VERTEX_SHADER,
    fragmentShader: FRAGMENT_SHADER,
    uniforms: { ...light, zenith: { value: zenith }, land: { value: land }, unproject: { value: unproject } },
    depthWrite: false,
  });
  sheet.renderOrder = DRAWING_ORDER;
  return {
    city: sheet,
    show({ view, settings, palette }) {
      sheet.visible = view === '3d';
      zenith.copy(daylightAt(settings.hour).zenith);
      land.set(palette.land);
    },
    prepare: ({ camera }) => void unproject.copy(camera.projectionMatrixInverse),
    dispose: () => disposeOf(sheet),
  };
}
