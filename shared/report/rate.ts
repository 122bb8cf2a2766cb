/** Persons per metre and minute, for the hand calculation. */
export const RATE = { usual: 82, min: 1, max: 300 };
