import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame } from './codec.ts';

const roundTrip = (message: unknown) => decodeFrame(encodeFrame(message))?.message;

function frameOf(header: unknown, payload: number[]) {
  const text = new TextEncoder().encode(JSON.stringify(header));
  return Uint8Array.of(...new Uint8Array(Uint32Array.of(text.length).buffer), ...text, ...payload);
}

test('typed arrays keep their type, their place and NaN, whatever their alignment', () => {
  const message = {
    odd: Uint8Array.of(1, 2, 3),
    list: [null, { positions: Float32Array.of(1.5, NaN, -2) }],
    part: Float64Array.of(1, 2, 3, 4).subarray(1, 3),
    none: new Int32Array(0),
    text: 'Straße 🚶',
  };
  expect(roundTrip(message)).toEqual(message);
});

test('bytes travel as they are, also from a Node buffer or shared memory', () => {
  expect(encodeFrame({ bytes: Buffer.alloc(100_000, 7) }).length).toBeLessThan(100_200);
  expect(roundTrip(new Uint16Array(new SharedArrayBuffer(4)).fill(9))).toEqual(Uint16Array.of(9, 9));
});

test('any JSON comes back as JSON would bring it', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.stringify(roundTrip(value))).toBe(JSON.stringify(value));
    }),
    { seed: 1 },
  );
});

test('an id named __proto__ stays an ordinary key', () => {
  const exits = Object.fromEntries([['__proto__', Uint8Array.of(4)]]);
  const back = roundTrip(exits) as object;
  expect(Object.entries(back)).toEqual([['__proto__', Uint8Array.of(4)]]);
  expect(Object.getPrototypeOf(back)).toBe(Object.prototype);
});

test('a frame that is cut short or padded is malformed', () => {
  const frame = encodeFrame({ positions: Float32Array.of(1, 2) });
  for (let length = 0; length < frame.length; length++)
    expect(decodeFrame(frame.slice(0, length))).toBeNull();
  expect(decodeFrame(Uint8Array.of(...frame, 0))).toBeNull();
});

test.each([
  ['a prototype', { path: ['message', '__proto__', '__proto__', '__proto__'] }],
  ['a length for its place', { path: ['message', 'length'] }],
  ['no place', { path: ['elsewhere'] }],
  ['an unknown type', { type: 99 }],
  ['half a number', { type: 7 }],
  ['a negative length', { byteLength: -2 }],
])('an array with %s is malformed', (_, fault) => {
  const frame = (change: object) =>
    frameOf(
      {
        body: { message: [null] },
        attachments: [{ path: ['message', 0], type: 0, byteLength: 2, ...change }],
      },
      [1, 2],
    );
  expect(decodeFrame(frame({}))).toEqual({ message: [Uint8Array.of(1, 2)] });
  expect(decodeFrame(frame(fault))).toBeNull();
});
