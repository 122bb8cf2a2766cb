// Choosing and reading an impostor's picture, for the eye or for the sun.
import { SHEET_WIDTH } from '../../../../shared/figures/impostors/bake.ts';
import { RELIEF } from '../../../../shared/figures/impostors/relief.ts';
import {
  AZIMUTHS,
  ELEVATIONS,
  KEPT_AZIMUTHS,
  SIZES,
  TEXELS_PER_METRE,
} from '../../../../shared/figures/impostors/views.ts';
import { TURN } from '../../../../shared/figures/rotations.ts';
import { QUAD } from './quads.ts';

/** The sines at which each elevation gives way to the next. */
const BETWEEN = ELEVATIONS.slice(1).map((elevation, i) => Math.sin((elevation + ELEVATIONS[i]) / 2));

/** Steps of relief for which a quad leaves room. */
const ROOM = 6;

export const CHOOSE_PICTURE = /* glsl */ `
  ${QUAD}
  uniform highp sampler2D pictureIndex;
  // Where the picture starts in the atlas, and its size.
  flat out ivec4 picture;
  out vec2 onPicture;
  #ifdef RELIEF
    flat out ivec4 relief;
    // Texels by which a step of relief moves the picture, and the relief's texels to one of the picture's.
    flat out vec3 parallax;
  #endif

  const float ELEVATIONS[] = float[](${ELEVATIONS.join(', ')});

  // Returns this corner of the best-fitting plane, from the feet. The axes are the picture's, in the scene.
  vec3 choosePicture(vec3 toViewer, vec2 heading, float rows, float pixelsPerMetre, out mat3 axes) {
    float azimuth = atan(dot(toViewer.xy, vec2(-heading.y, heading.x)), dot(toViewer.xy, heading));
    bool mirrored = azimuth < 0.0;
    float around = min(floor(abs(azimuth) * ${AZIMUTHS / TURN}), ${KEPT_AZIMUTHS - 1}.0);
    float above = ${BETWEEN.map((sine) => `step(${sine}, toViewer.z)`).join(' + ')};
    ivec2 entry = ivec2(3.0 * (above * ${KEPT_AZIMUTHS}.0 + around), mirrored ? int(rows) >> 10 : int(rows) & 1023);
    vec4 outline = texelFetch(pictureIndex, entry, 0);
    vec4 plane = texelFetch(pictureIndex, entry + ivec2(1, 0), 0);
    vec4 starts = texelFetch(pictureIndex, entry + ivec2(2, 0), 0);

    float halvings = clamp(floor(log2(${TEXELS_PER_METRE}.0 / pixelsPerMetre) + 0.1), 0.0, ${SIZES - 1}.0);
    float texel = exp2(halvings);
    int start = int(starts[int(halvings)]);
    picture = ivec4(start % ${SHEET_WIDTH}, start / ${SHEET_WIDTH} + int(plane.w), ceil(outline.zw / texel));

    float turn = (around + 0.5) / ${AZIMUTHS / TURN}, tilt = ELEVATIONS[int(above)];
    vec3 side = vec3(1.0, mirrored ? -1.0 : 1.0, 1.0);
    vec3 level = facing(side * vec3(cos(turn), sin(turn), 0.0), heading);
    axes = mat3(
      facing(side * vec3(-sin(turn), cos(turn), 0.0), heading),
      vec3(-level.xy * sin(tilt), cos(tilt)),
      vec3(level.xy * cos(tilt), sin(tilt)));

    // Half a texel wider, where the edge fades.
    vec2 margin = vec2(0.5);
    #ifdef RELIEF
      start = int(starts.w);
      relief = ivec4(start % ${SHEET_WIDTH}, start / ${SHEET_WIDTH} + int(plane.w), ceil(0.5 * outline.zw));
      vec3 ray = toViewer * axes;
      vec2 slant = ray.xy / max(ray.z - dot(plane.xy, ray.xy), 0.5);
      parallax = vec3(slant * ${(RELIEF.step * TEXELS_PER_METRE).toFixed(3)} / texel, 0.5 * texel);
      margin += ${ROOM}.0 * abs(parallax.xy);
    #endif
    onPicture = quadCorner() * (vec2(picture.zw) + 2.0 * margin) - margin;
    vec2 corner = outline.xy + onPicture * texel;
    return axes * vec3(corner, dot(plane.xyz, vec3(corner, 1.0))) / ${TEXELS_PER_METRE}.0;
  }
`;

export const READ_PICTURE = /* glsl */ `
  uniform lowp sampler2DArray pictures;
  flat in ivec4 picture;
  in vec2 onPicture;

  // From a place in a part of the atlas, or from that part's edge.
  vec4 texelOf(ivec4 part, ivec2 at) {
    ivec2 place = part.xy + clamp(at, ivec2(0), part.zw - 1);
    return texelFetch(pictures, ivec3(place.x, place.y % ${SHEET_WIDTH}, place.y / ${SHEET_WIDTH}), 0);
  }

  #ifdef RELIEF
    flat in ivec4 relief;
    flat in vec3 parallax;

    // Where the line of sight meets the figure, which is before or behind the plane.
    vec2 onFigure() {
      float level = 15.0 * texelOf(relief, ivec2(onPicture * parallax.z)).a;
      return onPicture + parallax.xy * (level - ${RELIEF.plane}.0);
    }
  #endif

  // One of the four texels round a place, with its weight: none for the background.
  // Regions cannot be blended, so the filtering is ours.
  vec4 tap(vec2 place, ivec2 offset, out float weight) {
    vec2 between = place - 0.5;
    ivec2 at = ivec2(floor(between)) + offset;
    vec4 texel = texelOf(picture, at);
    vec2 near = 1.0 - abs(between - vec2(at));
    weight = at == clamp(at, ivec2(0), picture.zw - 1) && texel.a > 0.03 ? near.x * near.y : 0.0;
    return texel;
  }
`;
