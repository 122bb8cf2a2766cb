import type { Analysis } from '../analysis/analysis.ts';
import type { OutputName } from '../analysis/outputs/catalogue.ts';
import type { Project } from '../project/project.ts';
import type { Listing, RecordingOutline } from '../recording/recording.ts';

/** Where a project's recordings are: in its folder, and until it has one, under a key that the page chose. */
export interface Shelf {
  folder: string | null;
  draft: string;
}

export interface ShelvedRecording {
  shelf: Shelf;
  id: string;
}

export interface OpenedRecording {
  outline: RecordingOutline;
  /** As it was run. */
  project: Project;
}

export interface RecordingMethods {
  'recording.list': { params: { shelf: Shelf }; result: Listing };
  /** Also while it is being written. */
  'recording.open': { params: ShelvedRecording; result: OpenedRecording };
  /** The bytes of one of the outline's chunks, for a `ChunkDecoder`. */
  'recording.chunk': { params: ShelvedRecording & { offset: number; length: number }; result: Uint8Array };
  'recording.delete': { params: ShelvedRecording; result: null };
  /** Follows a save: copies the recordings on `from`, or `only` that one, apart from `except`, into the folder. */
  'recording.keep': { params: { from: Shelf; to: string; only?: string; except?: string }; result: null };
  /** Forgets the recordings of a project that was never saved. */
  'recording.discard': { params: { draft: string }; result: null };
  'recording.analyse': { params: ShelvedRecording & { job: string }; result: Analysis };
  /** Writes the file of a delivery's ticket. */
  'recording.export': {
    params: ShelvedRecording & { job: string; ticket: string; output: OutputName };
    result: null;
  };
}
