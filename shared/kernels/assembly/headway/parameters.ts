// `crowd/headway/model.ts` gives their meanings, units and values.

export declare const size: f32;
export declare const timeGap: f32;
export declare const lane: f32;
export declare const passing: f32;
export declare const creep: f32;
export declare const squeeze: f32;
export declare const roomy: f32;
export declare const crushing: f32;
export declare const push: f32;
export declare const pushRange: f32;
export declare const elbow: f32;
export declare const elbowRange: f32;
export declare const shyness: f32;
export declare const shynessRange: f32;
export declare const sidestep: f32;
export declare const sideWidth: f32;
export declare const lookAhead: f32;
export declare const overtake: f32;
export declare const keepRight: f32;
export declare const inertia: f32;
