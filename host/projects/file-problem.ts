import { error, type Problem } from '../../shared/problems/problem.ts';

type Advice = [code: string, cause: string, remedy: string];

const DENIED: Advice = [
  'file.denied',
  'permission is denied',
  'Check its permissions, or use another folder.',
];
/** Windows gives the same answer for replacing a file that another program, such as a spreadsheet, has open. */
const DENIED_OR_OPEN: Advice = [
  'file.denied',
  'permission is denied, or another program has it open',
  'Close it there, check its permissions, or use another folder.',
];
const FULL: Advice = ['file.diskFull', 'the disk is full', 'Free some space, or use another disk.'];
const BLOCKED: Advice = ['file.notFolder', 'a file stands where a folder should be', 'Check the path.'];

const ADVICE = new Map<string, Advice>([
  ['ENOENT', ['file.missing', 'no such file or folder exists', 'Check the path and its spelling.']],
  ['EACCES', DENIED],
  ['EPERM', process.platform === 'win32' ? DENIED_OR_OPEN : DENIED],
  ['EROFS', ['file.readOnly', 'the disk is read-only', 'Use a folder on another disk.']],
  ['ENOSPC', FULL],
  ['EDQUOT', FULL],
  ['EFBIG', ['file.tooLarge', 'the file would be larger than the disk allows', 'Use another disk.']],
  ['ERR_FS_FILE_TOO_LARGE', ['file.tooLarge', 'it is larger than 2 GB', 'Cut it down to the area needed.']],
  ['ENOTDIR', BLOCKED],
  ['EEXIST', BLOCKED],
  ['EISDIR', ['file.notFile', 'it is a folder', 'Name a file.']],
  ['EBUSY', ['file.busy', 'another program is using it', 'Close it there and try again.']],
  ['ENAMETOOLONG', ['file.badName', 'its name is too long', 'Use a shorter name.']],
  ['ELOOP', ['file.badName', 'its links lead round in a circle', 'Replace the link with the file.']],
]);

/** Such as `ENOENT`. */
export const errorCode = (fault: unknown): string | undefined =>
  fault instanceof Error && 'code' in fault && typeof fault.code === 'string' ? fault.code : undefined;

/** Says why the system refused a file. Anything else is a fault of ours, and is thrown on. */
export function fileProblem(fault: unknown, action: 'read' | 'write', file: string): Problem {
  const systemCode = errorCode(fault);
  if (systemCode === undefined) throw fault;
  const [code, cause, remedy] = ADVICE.get(systemCode) ?? [
    'file.failed',
    `the system reports ${systemCode}`,
    'Check the path and the disk, then try again.',
  ];
  return error({ code, subject: file, message: `Cannot ${action} ${file}: ${cause}.`, remedy, file });
}
