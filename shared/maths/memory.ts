// Arrays that other threads can be handed without a copy.

const buffer = (bytes: number): ArrayBufferLike =>
  typeof SharedArrayBuffer === 'undefined' ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);

export const sharedFloat64 = (length: number): Float64Array => new Float64Array(buffer(8 * length));
export const sharedFloat32 = (length: number): Float32Array => new Float32Array(buffer(4 * length));
export const sharedInt32 = (length: number): Int32Array => new Int32Array(buffer(4 * length));
export const sharedUint8 = (length: number): Uint8Array => new Uint8Array(buffer(length));
export const sharedUint16 = (length: number): Uint16Array => new Uint16Array(buffer(2 * length));
