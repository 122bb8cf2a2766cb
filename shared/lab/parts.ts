/** The parts of a picture that can be hidden. */
export const PARTS = ['potential', 'rectangles', 'graph', 'vectors'] as const;
export type Part = (typeof PARTS)[number];

export const USUAL_PARTS: readonly Part[] = ['potential', 'rectangles', 'vectors'];
