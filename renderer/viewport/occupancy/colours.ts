/** By `CELL_STATES`. They differ in lightness too, and stay apart for colour-blind readers. */
export const CELL_COLOURS = { checked: '#56b4e973', taken: '#0072b2e6', inTheWay: '#d55e00f2' };
