// An array is its address. Nothing checks an index against its length.

export function u8At(array: usize, i: i32): i32 {
  return load<u8>(array + i);
}

export function i32At(array: usize, i: i32): i32 {
  return load<i32>(array + (i << 2));
}

export function f32At(array: usize, i: i32): f32 {
  return load<f32>(array + (i << 2));
}

export function f64At(array: usize, i: i32): f64 {
  return load<f64>(array + (i << 3));
}

/** One of several arrays. */
export function arrayAt(arrays: usize, i: i32): usize {
  return load<usize>(arrays + (i << 2));
}

export function setU8(array: usize, i: i32, value: i32): void {
  store<u8>(array + i, value);
}

export function setI32(array: usize, i: i32, value: i32): void {
  store<i32>(array + (i << 2), value);
}

export function setF32(array: usize, i: i32, value: f32): void {
  store<f32>(array + (i << 2), value);
}

export function setF64(array: usize, i: i32, value: f64): void {
  store<f64>(array + (i << 3), value);
}

export function length(x: f64, y: f64): f64 {
  return sqrt(x * x + y * y);
}
