// @ts-expect-error The validator has no types.
import { validateBytes } from 'gltf-validator';

export const gltfJson = (bytes: Buffer) =>
  JSON.parse(bytes.toString('utf8', 20, 20 + bytes.readUInt32LE(12)));

/** The Khronos validator's errors and warnings. */
export async function complaintsAbout(bytes: Buffer) {
  const { issues } = await validateBytes(new Uint8Array(bytes), { maxIssues: 0 });
  return issues.messages.filter(({ severity }: { severity: number }) => severity < 2).slice(0, 5);
}
