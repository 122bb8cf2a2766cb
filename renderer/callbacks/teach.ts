import { DECLARATIONS } from '../../shared/drill/callbacks/scripts/declarations.ts';
import type { Monaco } from '../editor/load.ts';

/** A parameter without a type, which is no fault in JavaScript. */
const IMPLICIT_ANY = [7005, 7006, 7019, 7031, 7034, 7043, 7044, 7045, 7053];

/** Gives completion, help and type errors for what a script has: the language and our API, but no browser. */
export function teachScripts({ javascriptDefaults: defaults }: Monaco): void {
  defaults.setCompilerOptions({
    ...defaults.getCompilerOptions(),
    checkJs: true,
    strict: true,
    lib: ['lib.es2023.d.ts'],
    // Each script has a world of its own, so two may use the same name.
    moduleDetection: 3,
  });
  defaults.setDiagnosticsOptions({ noSuggestionDiagnostics: true, diagnosticCodesToIgnore: IMPLICIT_ANY });
  defaults.setExtraLibs([{ content: DECLARATIONS, filePath: 'muster.d.ts' }]);
}
