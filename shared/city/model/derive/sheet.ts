import type { Mesh, Surface } from '../model.ts';

const FIRST_ROOM = 32;

function enlarged<T extends Float32Array | Uint32Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}

/** The triangles of one material, in arrays that grow. */
export class Sheet {
  vertexCount = 0;
  triangleCount = 0;
  private positions = new Float32Array(3 * FIRST_ROOM);
  private normals = new Float32Array(3 * FIRST_ROOM);
  private uvs = new Float32Array(2 * FIRST_ROOM);
  private triangles = new Uint32Array(3 * FIRST_ROOM);
  private nodes = new Uint32Array(FIRST_ROOM);

  vertex(x: number, y: number, z: number, normal: readonly number[], u: number, v: number): void {
    const number = this.vertexCount++;
    if (2 * number === this.uvs.length) {
      this.positions = enlarged(this.positions, new Float32Array(12 * number));
      this.normals = enlarged(this.normals, new Float32Array(12 * number));
      this.uvs = enlarged(this.uvs, new Float32Array(8 * number));
    }
    this.move(number, x, y, u);
    this.positions[3 * number + 2] = z;
    this.uvs[2 * number + 1] = v;
    for (let axis = 0; axis < 3; axis++) this.normals[3 * number + axis] = normal[axis];
  }

  /** In plan. */
  move(vertex: number, x: number, y: number, u: number): void {
    this.positions[3 * vertex] = x;
    this.positions[3 * vertex + 1] = y;
    this.uvs[2 * vertex] = u;
  }

  /** Joins the last four vertices, which run anticlockwise. */
  quad(node: number): void {
    const first = this.vertexCount - 4;
    this.triangle(first, first + 1, first + 2, node);
    this.triangle(first, first + 2, first + 3, node);
  }

  /** `corners` count from the first of the last `vertices` vertices. */
  join(vertices: number, corners: readonly number[], node: number): void {
    const first = this.vertexCount - vertices;
    for (let i = 0; i < corners.length; i += 3) {
      this.triangle(first + corners[i], first + corners[i + 1], first + corners[i + 2], node);
    }
  }

  mesh(): Mesh & Pick<Surface, 'nodes'> {
    return {
      positions: this.positions.slice(0, 3 * this.vertexCount),
      normals: this.normals.slice(0, 3 * this.vertexCount),
      uvs: this.uvs.slice(0, 2 * this.vertexCount),
      triangles: this.triangles.slice(0, 3 * this.triangleCount),
      nodes: this.nodes.slice(0, this.triangleCount),
    };
  }

  private triangle(a: number, b: number, c: number, node: number): void {
    const number = this.triangleCount++;
    if (number === this.nodes.length) {
      this.triangles = enlarged(this.triangles, new Uint32Array(12 * number));
      this.nodes = enlarged(this.nodes, new Uint32Array(4 * number));
    }
    this.triangles[3 * number] = a;
    this.triangles[3 * number + 1] = b;
    this.triangles[3 * number + 2] = c;
    this.nodes[number] = node;
  }
}
