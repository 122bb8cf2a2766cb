// Choosing and reading an impostor's picture, for the eye or for the sun.
import { SHEET_WIDTH } from '../../../../shared/figures/impostors/bake.ts';
import {
  AZIMUTHS,
  ELEVATION_STEP,
  ELEVATIONS,
  KEPT_AZIMUTHS,
  SIZES,
  TEXELS_PER_METRE,
} from '../../../../shared/figures/impostors/views.ts';
import { TURN } from '../../../../shared/figures/vectors.ts';
import { QUAD } from './quads.ts';

export const CHOOSE_PICTURE = /* glsl */ `
  ${QUAD}
  uniform highp sampler2D pictureIndex;
  // Where the picture starts in the atlas, and its size.
  flat out ivec4 picture;
  out vec2 onPicture;

  // Returns this corner of the best-fitting plane, from the feet. The axes are the picture's, in the scene.
  vec3 choosePicture(vec3 toViewer, vec2 heading, float rows, float pixelsPerMetre, out mat3 axes) {
    float azimuth = atan(dot(toViewer.xy, vec2(-heading.y, heading.x)), dot(toViewer.xy, heading));
    bool mirrored = azimuth < 0.0;
    float around = min(floor(abs(azimuth) * ${AZIMUTHS / TURN}), ${KEPT_AZIMUTHS - 1}.0);
    float above = clamp(round(asin(min(toViewer.z, 1.0)) / ${ELEVATION_STEP}), 0.0, ${ELEVATIONS - 1}.0);
    ivec2 entry = ivec2(3.0 * (above * ${KEPT_AZIMUTHS}.0 + around), mirrored ? int(rows) >> 10 : int(rows) & 1023);
    vec4 outline = texelFetch(pictureIndex, entry, 0);
    vec4 plane = texelFetch(pictureIndex, entry + ivec2(1, 0), 0);
    vec4 starts = texelFetch(pictureIndex, entry + ivec2(2, 0), 0);

    float halvings = clamp(floor(log2(${TEXELS_PER_METRE}.0 / pixelsPerMetre) + 0.1), 0.0, ${SIZES - 1}.0);
    float texel = exp2(halvings);
    int start = int(starts[int(halvings)]);
    picture = ivec4(start % ${SHEET_WIDTH}, start / ${SHEET_WIDTH} + int(plane.w), ceil(outline.zw / texel));
    // Half a texel wider, where the edge fades.
    onPicture = quadCorner() * (vec2(picture.zw) + 1.0) - 0.5;

    float turn = (around + 0.5) / ${AZIMUTHS / TURN}, tilt = above * ${ELEVATION_STEP};
    vec3 side = vec3(1.0, mirrored ? -1.0 : 1.0, 1.0);
    vec3 level = facing(side * vec3(cos(turn), sin(turn), 0.0), heading);
    axes = mat3(
      facing(side * vec3(-sin(turn), cos(turn), 0.0), heading),
      vec3(-level.xy * sin(tilt), cos(tilt)),
      vec3(level.xy * cos(tilt), sin(tilt)));
    vec2 corner = outline.xy + onPicture * texel;
    return axes * vec3(corner, dot(plane.xyz, vec3(corner, 1.0))) / ${TEXELS_PER_METRE}.0;
  }
`;

export const READ_PICTURE = /* glsl */ `
  uniform lowp sampler2DArray pictures;
  flat in ivec4 picture;
  in vec2 onPicture;

  // One of the four texels round this fragment, with its weight: none for the background.
  // Regions cannot be blended, so the filtering is ours.
  vec4 tap(ivec2 offset, out float weight) {
    vec2 between = onPicture - 0.5;
    ivec2 at = ivec2(floor(between)) + offset;
    ivec2 inside = clamp(at, ivec2(0), picture.zw - 1);
    ivec2 place = picture.xy + inside;
    vec4 texel = texelFetch(pictures, ivec3(place.x, place.y % ${SHEET_WIDTH}, place.y / ${SHEET_WIDTH}), 0);
    vec2 near = 1.0 - abs(between - vec2(at));
    weight = at == inside && texel.a > 0.03 ? near.x * near.y : 0.0;
    return texel;
  }
`;
