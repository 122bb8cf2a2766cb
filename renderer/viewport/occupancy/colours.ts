/** By `CELL_STATES`. They differ in lightness too, and stay apart for colour-blind readers. */
export const CELL_COLOURS = { checked: '#56b4e947', taken: '#1f86e0f2', inTheWay: '#d55e00f2' };
