import { Mesh, PlaneGeometry, ShaderMaterial, type ShaderMaterialParameters } from 'three';

export type FullScreen = Mesh<PlaneGeometry, ShaderMaterial>;

/** A sheet that covers whatever it is drawn into. Its fragment shader gets `in vec2 at`, from 0 to 1. */
export function fullScreen(material: ShaderMaterialParameters): FullScreen {
  const sheet = new Mesh(
    new PlaneGeometry(2, 2),
    new ShaderMaterial({
      vertexShader: 'out vec2 at; void main() { at = uv; gl_Position = vec4(position.xy, 0.0, 1.0); }',
      ...material,
    }),
  );
  sheet.frustumCulled = false;
  return sheet;
}

export function disposeOf({ geometry, material }: FullScreen): void {
  geometry.dispose();
  material.dispose();
}
