// A person is one point: a dot from afar, and close up a figure of capsules drawn inside it.
import { SPEED_STOPS, TOP_SPEED } from './speed-scale.ts';

export const VERTEX_SHADER = /* glsl */ `
  uniform vec2 pictureSize;
  uniform float smallestDot;
  uniform vec3 speedColours[${SPEED_STOPS}];
  flat out vec3 colour;
  flat out vec2 depths;
  flat out float span, pixel, upright, detail, stride;

  // A little nearer than the truth, so that a wall at somebody's back does not hide them.
  float depthAt(float height, vec3 toEye) {
    vec4 place = projectionMatrix * (modelViewMatrix * vec4(position.xy, height, 1.0) + vec4(0.2 * toEye, 0.0));
    return 0.5 + 0.5 * place.z / place.w;
  }

  void main() {
    // The attribute's z is the speed.
    vec4 middle = modelViewMatrix * vec4(position.xy, 0.9, 1.0);
    vec3 toEye = isOrthographic ? vec3(0.0, 0.0, 1.0) : normalize(-middle.xyz);
    gl_Position = projectionMatrix * middle;
    pixel = 2.0 * gl_Position.w / (projectionMatrix[1][1] * pictureSize.y);
    upright = isOrthographic ? 0.0 : length(cross(toEye, modelViewMatrix[2].xyz));
    detail = smoothstep(0.7, 1.4, 0.5 / pixel / smallestDot);
    span = max(mix(0.5, 0.56 + 1.4 * upright, step(0.001, detail)), smallestDot * pixel) + pixel;
    gl_PointSize = span / pixel;

    depths = vec2(depthAt(0.0, toEye), depthAt(1.8, toEye));

    float pace = min(position.z / ${TOP_SPEED.toFixed(2)}, 0.9999);
    float stop = pace * ${SPEED_STOPS - 1}.0;
    colour = mix(speedColours[int(stop)], speedColours[int(stop) + 1], fract(stop));
    stride = pace * sin(4.0 * position.x + 2.5 * position.y);
  }
`;

export const FRAGMENT_SHADER = /* glsl */ `
  uniform vec2 pictureSize;
  uniform float smallestDot;
  uniform highp sampler2D cityDepth;
  flat in vec3 colour;
  flat in vec2 depths;
  flat in float span, pixel, upright, detail, stride;

  // Metres outside a capsule whose ends are given as (across, height above the ground).
  float capsule(vec2 at, vec2 a, vec2 b, float radius) {
    vec2 from = vec2(a.x, (a.y - 0.9) * upright);
    vec2 along = vec2(b.x, (b.y - 0.9) * upright) - from;
    float share = clamp(dot(at - from, along) / max(dot(along, along), 1e-6), 0.0, 1.0);
    return length(at - from - share * along) - radius;
  }

  void main() {
    vec2 at = (gl_PointCoord - 0.5) * vec2(span, -span);
    float outside = length(at) - 0.5 * max(0.45, smallestDot * pixel);
    vec3 shaded = colour;
    if (detail > 0.0) {
      float head = capsule(at, vec2(0.0, 1.6), vec2(0.0, 1.63), 0.11);
      float trunk = capsule(at, vec2(0.0, 0.98), vec2(0.0, 1.28), mix(0.2, 0.17, upright));
      float arms = capsule(vec2(abs(at.x), at.y), vec2(0.14, 1.36), vec2(0.14 + 0.08 * upright, 0.88), 0.055);
      float legs = min(
        capsule(at, vec2(-0.085, 0.9), vec2(-0.08, 0.07 + 0.18 * max(stride, 0.0)), 0.072),
        capsule(at, vec2(0.085, 0.9), vec2(0.08, 0.07 + 0.18 * max(-stride, 0.0)), 0.072));
      float body = min(trunk, min(arms, legs));
      outside = mix(outside, min(head, body), detail);
      // Darker towards the feet and at the rim, which tells neighbours apart in a crush.
      float light = (0.93 + 0.26 * at.y - 0.35 * at.x) * mix(0.7, 1.0, smoothstep(0.0, 0.05, -min(head, body)));
      vec3 skin = mix(colour, vec3(1.0), 0.3 * smoothstep(0.0, 0.04, -head));
      shaded = mix(colour, skin * light, detail);
    }
    float cover = clamp(0.5 - outside / pixel, 0.0, 1.0);
    if (cover < 0.2) discard;
    float depth = mix(depths.x, depths.y, clamp(0.5 + detail * at.y / max(1.8 * upright, 0.01), 0.0, 1.0));
    // From afar, people behind a building show through faintly, or narrow streets would look empty.
    if (texture(cityDepth, gl_FragCoord.xy / pictureSize).r < depth) cover *= 0.3 * (1.0 - detail);
    if (cover == 0.0) discard;
    gl_FragColor = vec4(shaded, cover);
  }
`;
