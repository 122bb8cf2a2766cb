// 4 × 4 matrices, stored column by column as in glTF.

export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export const multiply = (a: number[], b: number[]): number[] =>
  b.map((_, i) => {
    const [row, column] = [i & 3, i & 12];
    return (
      a[row] * b[column] +
      a[row + 4] * b[column + 1] +
      a[row + 8] * b[column + 2] +
      a[row + 12] * b[column + 3]
    );
  });
