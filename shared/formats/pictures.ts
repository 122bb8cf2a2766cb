const SIGNATURES = { png: [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a], jpg: [0xff, 0xd8, 0xff] };

/** The file ending that a picture's first bytes call for. Undefined for anything but PNG and JPEG. */
export const pictureEnding = (bytes: Uint8Array): string | undefined =>
  Object.entries(SIGNATURES).find(([, start]) => start.every((byte, i) => bytes[i] === byte))?.[0];
