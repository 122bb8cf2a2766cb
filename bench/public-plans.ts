import { fileURLToPath } from 'node:url';

/** Beside the checkout, if at all. This file runs from dist/bench. */
export const ROME = fileURLToPath(new URL('../../../shared/data/plans/rome-esquilino.osm', import.meta.url));
