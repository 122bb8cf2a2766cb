// The job process under Electron's rules, so that the host's tests fail on what only Node could send.
import { Serializer } from 'node:v8';

const send = process.send.bind(process);
process.send = (message, ...rest) => {
  // Throws on a view of shared memory, such as the engine's arrays, which Node would quietly copy.
  new Serializer().writeValue(message);
  return send(message, ...rest);
};

await import(new URL('../../dist/node/job-process.js', import.meta.url).href);
