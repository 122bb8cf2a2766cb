/** "#rrggbb" as a colour pixel. */
export const pixelOfHex = (hex: string): number => Number.parseInt(hex.slice(1), 16);

export const hexOfPixel = (pixel: number): string => `#${pixel.toString(16).padStart(6, '0')}`;
