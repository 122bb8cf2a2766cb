import { MOST_FIRES, SHADOW_CEILING, SKYLINE_CEILING } from './uniforms.ts';

/** Metres from a lamp at which its light ends. */
export const LAMP_REACH = 18;

/**
 * Light for any surface, in a vertex or a fragment shader. Places are in scene coordinates, and colours
 * are as the screen shows them. A person's fragment, for example, is
 * `hazed(shaded(colour, place, normal, sunlitAbove(shadowHeightAt(feet), place.z), gloss), place)`.
 */
export const LIGHTING = /* glsl */ `
  uniform vec3 toSun, sunColour, skyColour, bounceColour, hazeColour, shadowTexels;
  uniform float hazeRate, night, shadowStrength, skylineScale;
  uniform highp sampler2DShadow nearShadows, farShadows;
  uniform mat4 nearShadowMatrix, farShadowMatrix;
  uniform sampler2D shadowHeights, skyline, lampColours, lampOffsets;
  uniform vec4 shadowHeightsPlace, lampsPlace, fires[${MOST_FIRES}];
  uniform int fireCount;

  bool isOnMap(vec2 at) {
    return max(abs(at.x - 0.5), abs(at.y - 0.5)) < 0.497;
  }

  float farSunlit(vec3 place) {
    vec3 at = (farShadowMatrix * vec4(place, 1.0)).xyz;
    return isOnMap(at.xy) ? textureLod(farShadows, at, 0.0) : 1.0;
  }

  // The share of the sun that reaches a surface of the city.
  float sunlitAt(vec3 place, vec3 normal) {
    if (shadowStrength == 0.0) return 1.0;
    vec3 at = (nearShadowMatrix * vec4(place + normal * 1.8 * shadowTexels.x, 1.0)).xyz;
    vec3 aside = vec3(0.45, 0.25, 0.0) * shadowTexels.z;
    float lit = isOnMap(at.xy) && at.z < 1.0
      ? 0.5 * (textureLod(nearShadows, at + aside, 0.0) + textureLod(nearShadows, at - aside, 0.0))
      : farSunlit(place + normal * 1.8 * shadowTexels.y);
    return 1.0 - shadowStrength * (1.0 - lit);
  }

  // Metres up to which somebody who stands here is in shadow.
  float shadowHeightAt(vec2 ground) {
    if (shadowHeightsPlace.w == 0.0) return 0.0;
    vec2 at = (ground - shadowHeightsPlace.xy) * shadowHeightsPlace.z;
    float share = isOnMap(at) ? textureLod(shadowHeights, at, 0.0).r : 1.0 - farSunlit(vec3(ground, 1.0));
    return ${SHADOW_CEILING} * share;
  }

  float sunlitAbove(float shadowHeight, float height) {
    return 1.0 - shadowStrength * smoothstep(0.0, 0.12, shadowHeight - max(height, 0.0));
  }

  // The deeper a place lies among the buildings, the less of the sky it sees.
  float skylitAt(vec3 place) {
    if (skylineScale == 0.0) return 1.0;
    float around = ${SKYLINE_CEILING}.0 * textureLod(skyline, 0.5 + place.xy * skylineScale, 0.0).r;
    float depth = max(around - 0.55 * place.z, 0.0);
    return 1.0 - 0.48 * depth / (depth + 6.0);
  }

  vec3 lightFrom(vec3 toLight, vec3 light, vec3 colour, vec3 normal, vec3 toEye, float gloss) {
    float facing = max(dot(normal, toLight), 0.0);
    float highlight = gloss > 0.0 ? pow(max(dot(normal, normalize(toLight + toEye)), 0.0), 32.0) : 0.0;
    return light * (colour * facing + gloss * highlight * min(4.0 * facing, 1.0));
  }

  // Sky, sun, street lamps and fires. \`gloss\`, from 0 to 1, is the strength of their highlights.
  vec3 shaded(vec3 colour, vec3 place, vec3 normal, float sunlit, float gloss) {
    vec3 toEye = normalize(cameraPosition - place);
    vec3 sum = colour * mix(bounceColour, skyColour, 0.5 + 0.5 * normal.z) * skylitAt(place);
    sum += lightFrom(toSun, sunColour * sunlit, colour, normal, toEye, gloss);
    if (lampsPlace.w > 0.0) {
      vec2 at = (place.xy - lampsPlace.xy) * lampsPlace.z;
      vec3 offset = textureLod(lampOffsets, at, 0.0).xyz;
      vec3 toLamp = vec3(2.0 * offset.xy - 1.0, offset.z) * ${LAMP_REACH}.0 - vec3(0.0, 0.0, place.z);
      vec3 light = 2.0 * night * textureLod(lampColours, at, 0.0).rgb * smoothstep(-7.0, 1.0, toLamp.z);
      sum += 0.22 * light * colour + lightFrom(normalize(toLamp), 0.78 * light, colour, normal, toEye, gloss);
    }
    for (int i = 0; i < fireCount; i++) {
      vec3 toFire = fires[i].xyz - place;
      float near = max(1.0 - length(toFire) / fires[i].w, 0.0);
      vec3 light = vec3(1.0, 0.46, 0.14) * near * near * (0.6 + 1.0 * night);
      sum += 0.3 * light * colour + lightFrom(normalize(toFire), light, colour, normal, toEye, gloss);
    }
    return sum;
  }

  vec3 hazed(vec3 colour, vec3 place) {
    float far = min(distance(cameraPosition, place) * hazeRate, 1.0);
    return mix(colour, hazeColour, far * (0.7 + 0.3 * far));
  }
`;
