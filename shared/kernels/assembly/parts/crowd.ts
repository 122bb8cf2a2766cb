// The columns and constants of `crowd/crowd.ts`. A kernel is bound once for each of the two frames.

export declare const x: usize;
export declare const y: usize;
export declare const vx: usize;
export declare const vy: usize;
export declare const headingX: usize;
export declare const headingY: usize;
export declare const remaining: usize;

export declare const nextX: usize;
export declare const nextY: usize;
export declare const nextVx: usize;
export declare const nextVy: usize;
export declare const nextHeadingX: usize;
export declare const nextHeadingY: usize;
export declare const nextRemaining: usize;

export declare const id: usize;
export declare const goal: usize;
export declare const triangle: usize;
export declare const startTick: usize;
export declare const freeSpeed: usize;
export declare const pace: usize;
export declare const girth: usize;
export declare const stalled: usize;
export declare const wall: usize;

export declare const TICK: f64;
export declare const LEFT: f32;
export declare const FAR_AWAY: f64;
