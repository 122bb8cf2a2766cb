import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { fileURLToPath } from 'node:url';

const DISGUISE = fileURLToPath(new URL('utility-process.cjs', import.meta.url));

/** As UtilityProcess, over a real process: it has no pid, and cannot be killed, until it has spawned. */
export class Utility extends EventEmitter {
  pid: number | undefined;
  exited = false;
  readonly stderr: ChildProcess['stderr'];
  private readonly child: ChildProcess;

  constructor(entry: string) {
    super();
    this.child = fork(entry, {
      execArgv: ['--require', DISGUISE, '--unhandled-rejections=warn'],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.stderr = this.child.stderr;
    setTimeout(() => {
      this.pid = this.child.pid;
      this.emit('spawn');
    }, 30);
    this.child.on('message', (message) => this.emit('message', message));
    this.child.on('exit', (code) => {
      this.pid = undefined;
      this.exited = true;
      this.emit('exit', code ?? 1);
    });
  }

  postMessage(message: unknown) {
    this.child.send(message as object, () => {});
  }

  kill() {
    return this.pid !== undefined && this.child.kill('SIGTERM');
  }
}
