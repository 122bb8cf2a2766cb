import { z } from 'zod';

// Zod's compiled parsers need `eval`, which the studio's content security policy forbids.
z.config({ jitless: true });

export { z };
