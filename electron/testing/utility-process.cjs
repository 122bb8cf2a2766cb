// Loaded first into a Node child, to make it look like one of Electron's utility processes.
const { EventEmitter } = require('node:events');
const { Serializer } = require('node:v8');

if (require('node:worker_threads').isMainThread) {
  const send = process.send.bind(process);
  const port = new EventEmitter();
  port.postMessage = (message) => {
    // Throws on shared memory, which Node would quietly copy but Electron cannot send.
    new Serializer().writeValue(message);
    send(message);
  };
  // Node holds messages back until there is a listener, as Electron does.
  port.once('newListener', () => process.on('message', (data) => port.emit('message', { data, ports: [] })));
  process.on('disconnect', () => process.exit());
  process.parentPort = port;
  process.send = undefined;
}
