import {
  DataTexture,
  Group,
  LinearMipmapLinearFilter,
  Mesh,
  PlaneGeometry,
  RedFormat,
  RGBAFormat,
  ShaderMaterial,
} from 'three';
import { PAGE, updatePages, type Page } from '../../../shared/paint/pages.ts';
import type { Raster } from '../../../shared/paint/raster.ts';
import type { LayerKind } from '../../../shared/project/layers.ts';
import { scaleOf } from '../model/scales.ts';

const vertexShader = /* glsl */ `
varying vec2 place;
void main() {
  place = uv;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

// Colour pages are black where they are clear, so their mipmaps come out multiplied by their alpha.
const fragmentShader = /* glsl */ `
uniform sampler2D page;
uniform sampler2D scale;
uniform float opacity;
varying vec2 place;
void main() {
  vec4 paint = texture2D(page, place);
  #ifdef SCALED
    paint = texelFetch(scale, ivec2(paint.r * 255.0 + 0.5, 0), 0);
  #else
    paint.rgb /= max(paint.a, 0.001);
  #endif
  if (paint.a == 0.0) discard;
  gl_FragColor = vec4(paint.rgb, paint.a * opacity);
}`;

type Sheet = Mesh<PlaneGeometry, ShaderMaterial> & { texture: DataTexture };

/** A layer on the ground, in pixels from its south-west corner. Only the pages that change are uploaded again. */
export class LayerMesh {
  readonly group = new Group();
  private readonly pages = new Map<string, Page>();
  private readonly sheets = new Map<Page, Sheet>();
  private readonly square = new PlaneGeometry(PAGE, PAGE).translate(PAGE / 2, PAGE / 2, 0);
  private readonly opacity = { value: 1 };
  private readonly scale: DataTexture | null;

  constructor(kind: LayerKind) {
    const scale = scaleOf(kind);
    const colours = scale && Array.from({ length: 256 }, (_, i) => scale(i / 255)).flat();
    this.scale = colours ? new DataTexture(Uint8Array.from(colours), 256, 1) : null;
    if (this.scale) this.scale.needsUpdate = true;
  }

  show(raster: Raster, opacity: number, order: number): void {
    this.opacity.value = opacity;
    for (const page of updatePages(this.pages, raster)) {
      (this.sheets.get(page) ?? this.add(page)).texture.needsUpdate = true;
    }
    const kept = new Set(this.pages.values());
    for (const [page, sheet] of this.sheets) {
      sheet.renderOrder = order;
      if (!kept.has(page)) this.remove(page, sheet);
    }
  }

  dispose(): void {
    for (const [page, sheet] of this.sheets) this.remove(page, sheet);
    this.pages.clear();
    this.square.dispose();
    this.scale?.dispose();
  }

  private add(page: Page): Sheet {
    const texture = new DataTexture(page.bytes, PAGE, PAGE, this.scale ? RedFormat : RGBAFormat);
    Object.assign(texture, { generateMipmaps: true, minFilter: LinearMipmapLinearFilter });
    const material = new ShaderMaterial({
      uniforms: { page: { value: texture }, scale: { value: this.scale }, opacity: this.opacity },
      defines: { SCALED: this.scale !== null },
      vertexShader,
      fragmentShader,
      transparent: true,
      depthWrite: false,
    });
    const sheet = Object.assign(new Mesh(this.square, material), { texture });
    sheet.position.set(page.column, page.row, 0);
    this.sheets.set(page, sheet);
    this.group.add(sheet);
    return sheet;
  }

  private remove(page: Page, sheet: Sheet): void {
    this.sheets.delete(page);
    this.group.remove(sheet);
    sheet.texture.dispose();
    sheet.material.dispose();
  }
}
