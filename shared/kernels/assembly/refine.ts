// What `orient.ts` does on uneven ground, for the people that it leaves to `navigation/field/guide.ts`.
export { refine, refinedX, refinedY } from './parts/refine';
