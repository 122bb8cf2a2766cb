// Wavefront OBJ with y up, its MTL, and a folder of textures.
import type { Material, Mesh, Texture } from '../city/model/model.ts';
import { asciiJson, Names, plainName, remembering } from './names.ts';
import { Pen } from './pen.ts';
import { originFor, whereaboutsOf } from './placing.ts';
import { surfacesOf } from './polygons.ts';
import type { Commission, Writer } from './types.ts';

/** A name ends at a space or a comment, and a backslash would join the next line to it. */
const oneWord = (text: string): string => text.replaceAll(/[\s\p{Cc}\p{Cs}#\\]/gu, '_');

const figure = (value: number): number => Number(value.toFixed(4));

function describe(
  name: string,
  { colour, roughness, metalness, cutout }: Material,
  picture: string | null,
): string {
  const lines = [
    `newmtl ${name}`,
    `Kd ${colour.map(figure).join(' ')}`,
    'Ks 0.04 0.04 0.04',
    `Ns ${figure(1000 * (1 - roughness) * (1 - roughness))}`,
    `Pr ${figure(roughness)}`,
    `Pm ${figure(metalness)}`,
    ...(picture ? [`map_Kd ${picture}`] : []),
    ...(picture && cutout ? [`map_d ${picture}`] : []),
  ];
  return `${lines.join('\n')}\n\n`;
}

export async function objWriter({ site, destination }: Commission): Promise<Writer> {
  const origin = originFor(site);
  const stem = oneWord(destination.name.replace(/\.obj$/i, ''));
  const [objectNames, materialNames, pictureNames] = [new Names(), new Names(), new Names()];
  const pictures = new Map<string, Uint8Array>();
  const descriptions: string[] = [];
  const written = { vertices: 0, normals: 0 };

  const pathOf = remembering(({ name, mimeType, bytes }: Texture) => {
    const path = `${stem}-textures/${pictureNames.take(plainName(name))}.${mimeType === 'image/png' ? 'png' : 'jpg'}`;
    pictures.set(path, bytes);
    return path;
  });
  const nameOf = remembering((material: Material) => {
    const name = materialNames.take(plainName(material.name));
    descriptions.push(describe(name, material, material.texture && pathOf(material.texture)));
    return name;
  });

  const pen = new Pen(destination.file(destination.name));
  pen.text(
    `# Made by Muster. Metres; x east, y up, z south.\n# ${asciiJson(await whereaboutsOf(site, origin))}\n`,
  );
  for (const credit of site.attribution) pen.text(`# ${asciiJson(credit)}\n`);
  pen.text(`mtllib ${stem}.mtl\n`);

  function writeMesh({ positions, normals, uvs, triangles }: Mesh, east: number, north: number): void {
    const normalOf = new Uint32Array(positions.length / 3);
    for (let vertex = 0, i = 0; i < positions.length; vertex++, i += 3) {
      pen
        .word('v ')
        .number(east + positions[i], 3)
        .word(' ')
        .number(positions[i + 2], 3);
      pen.word(' ').number(-north - positions[i + 1], 3);
      pen
        .word('\nvt ')
        .number(uvs[2 * vertex], 4)
        .word(' ')
        .number(1 - uvs[2 * vertex + 1], 4)
        .word('\n');
      if (
        normals[i] !== normals[i - 3] ||
        normals[i + 1] !== normals[i - 2] ||
        normals[i + 2] !== normals[i - 1]
      ) {
        pen
          .word('vn ')
          .number(normals[i], 3)
          .word(' ')
          .number(normals[i + 2], 3);
        pen
          .word(' ')
          .number(-normals[i + 1], 3)
          .word('\n');
        written.normals++;
      }
      normalOf[vertex] = written.normals;
    }
    for (let i = 0; i < triangles.length; i++) {
      const vertex = written.vertices + triangles[i] + 1;
      pen
        .word(i % 3 === 0 ? 'f ' : ' ')
        .number(vertex)
        .word('/')
        .number(vertex)
        .word('/')
        .number(normalOf[triangles[i]]);
      if (i % 3 === 2) pen.word('\n');
    }
    written.vertices += normalOf.length;
  }

  return {
    origin,
    add(piece): void {
      pen.text(`o ${objectNames.take(oneWord(piece.id))}\n`);
      for (const surface of surfacesOf(piece)) {
        pen.word(`usemtl ${nameOf(surface.material)}\n`);
        writeMesh(surface, piece.origin[0] - origin[0], piece.origin[1] - origin[1]);
      }
    },
    finish(): void {
      pen.flush();
      const library = new Pen(destination.file(`${stem}.mtl`)).word('# Made by Muster.\n\n');
      for (const description of descriptions) library.text(description);
      library.flush();
      for (const [path, bytes] of pictures) destination.file(path).write(bytes);
    },
  };
}
