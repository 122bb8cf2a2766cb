import { error, type Problem } from '../../problems/problem.ts';

export const trackError = (
  file: string,
  code: string,
  message: string,
  remedy: string,
  line?: number,
): Problem => error({ code: `trajectories.${code}`, subject: file, file, line, message, remedy });

export const trackWarning = (...parts: Parameters<typeof trackError>): Problem => ({
  ...trackError(...parts),
  severity: 'warning',
});

export const noPositions = (file: string): Problem =>
  trackError(file, 'empty', `${file} holds no positions.`, 'Choose a file with rows of id, frame, x and y.');

export const inPixels = (file: string): Problem =>
  trackError(
    file,
    'pixels',
    `The positions in ${file} are pixels of a video, so no length or speed can be taken from them.`,
    'Use tracks on the ground: calibrate the video, or take the obsmat.txt of a UCY scene.',
  );

export const noUnit = (file: string): Problem =>
  trackError(
    file,
    'noUnit',
    `${file} does not say what unit its positions are in.`,
    'Give the unit: m, cm or mm.',
  );

export const noFrameRate = (file: string): Problem =>
  trackError(
    file,
    'noFrameRate',
    `${file} does not say how many frames make a second.`,
    'Give the frame rate.',
  );

export const badHeadings = (file: string, line: number): Problem =>
  trackError(
    file,
    'badHeadings',
    `The headings on line ${line} of ${file} do not name all the columns that tracks need.`,
    'Name them id, frame or time, x and y.',
    line,
  );

export const noLayout = (file: string): Problem =>
  trackError(
    file,
    'noLayout',
    `${file} has no headings, and its rows do not show whether the id or the frame comes first.`,
    'Give the order of the columns.',
  );
