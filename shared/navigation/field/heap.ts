/** A min-heap of vertices by value. A vertex whose value drops is pushed again; the caller skips repeats. */
export class VertexHeap {
  size = 0;
  private values = new Float64Array(1024);
  private vertices = new Int32Array(1024);

  push(vertex: number, value: number): void {
    if (this.size === this.values.length) this.grow();
    const { values, vertices } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (values[parent] <= value) break;
      values[at] = values[parent];
      vertices[at] = vertices[parent];
      at = parent;
    }
    values[at] = value;
    vertices[at] = vertex;
  }

  pop(): number {
    const { values, vertices } = this;
    const least = vertices[0];
    const size = --this.size;
    const value = values[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      child += Number(values[child + 1] < values[child]);
      if (values[child] >= value) break;
      values[at] = values[child];
      vertices[at] = vertices[child];
      at = child;
    }
    values[at] = value;
    vertices[at] = vertices[size];
    return least;
  }

  private grow(): void {
    const { values, vertices } = this;
    this.values = new Float64Array(2 * values.length);
    this.vertices = new Int32Array(2 * vertices.length);
    this.values.set(values);
    this.vertices.set(vertices);
  }
}
