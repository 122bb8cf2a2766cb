import { Color, Mesh, PlaneGeometry, type ShaderMaterial } from 'three';
import { crowdMaterial, setEdges, VERTEX_COMMON, type Uniforms } from './materials.ts';

const VERTEX = /* glsl */ `
  ${VERTEX_COMMON}
  out vec2 at;

  void main() {
    vec3 feet = modelMatrix[3].xyz;
    at = position.xy;
    // Never so small that it is lost in the crowd.
    float radius = max(0.55, 9.0 * pixelRatio / pixelsPerMetreAt(feet));
    gl_Position = projectionMatrix * viewMatrix * vec4(feet + position * radius, 1.0);
  }
`;

const FRAGMENT = /* glsl */ `
  uniform vec3 colour;
  in vec2 at;

  void main() {
    float from = length(at), pixel = fwidth(from);
    gl_FragColor = vec4(colour, clamp(0.5 + (max(0.07, pixel) - abs(from - 0.82)) / pixel, 0.0, 1.0));
  }
`;

/** Lies round the feet of the person who was clicked. */
export function createRing(uniforms: Uniforms): Mesh<PlaneGeometry, ShaderMaterial> {
  const material = crowdMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    uniforms: { ...uniforms, colour: { value: new Color() } },
    depthTest: false,
    depthWrite: false,
  });
  setEdges(material, 'blended');
  return Object.assign(new Mesh(new PlaneGeometry(2, 2), material), {
    frustumCulled: false,
    renderOrder: 0.5,
  });
}
