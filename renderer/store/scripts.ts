/** The script that is open beside the viewport. */
export interface OpenScript {
  /** As `fileKey` spells it. */
  path: string;
  /** Each new object moves the cursor once. */
  jump: { line: number; column: number; focus: boolean } | null;
}
