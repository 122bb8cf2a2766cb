import type { Platform } from '../store/studio.ts';
import { connect } from './connect.ts';

/** How long the browser gets to start a download before its data is let go. */
const DOWNLOAD_GRACE_MS = 60_000;

function pickFile(): Promise<File | null> {
  return new Promise((resolve) => {
    const input = document.createElement('input');
    input.type = 'file';
    input.addEventListener('change', () => resolve(input.files?.item(0) ?? null));
    input.addEventListener('cancel', () => resolve(null));
    input.click();
  });
}

function download(name: string, content: string | Blob): void {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE_MS);
}

export const pagePlatform: Platform = { connect, pickFile, download };
