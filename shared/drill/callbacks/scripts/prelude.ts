/** The name under which QuickJS knows a user's script, by which its lines are found in a stack. */
export const SCRIPT_NAME = 'callback.js';

/**
 * Runs inside the sandbox before a script, and builds what `declarations.ts` promises. `host` is the only way
 * out, and carries nothing but JSON. The result is the function that calls a handler.
 */
export const PRELUDE = `(host) => {
  const { parse, stringify } = JSON;
  const ask = (name, ...args) => {
    const [complaint, answer] = parse(host(stringify([name, ...args])));
    if (complaint) throw new TypeError(complaint);
    return answer;
  };
  const asking = (owner, names) =>
    Object.fromEntries(names.map((name) => [name, (...args) => ask(owner + '.' + name, ...args)]));

  const Person = {};
  for (const name of ['describe', 'hold', 'seat', 'release', 'isHeld', 'walkTo', 'setPace', 'sendTo', 'takeOut', 'carry', 'serve'])
    Person[name] = function (...args) { return ask('person.' + name, this?.id, ...args); };
  const known = new Map();
  const personOf = (id) => {
    if (!known.has(id)) known.set(id, Object.create(Person, { id: { value: id, enumerable: true } }));
    return known.get(id);
  };
  const listing = (name) => (...args) => ask(name, ...args).map(personOf);

  const handlers = [];
  const region = { id: ask('region.id'), people: listing('region.people'), ...asking('region', ['count', 'show']) };
  for (const name of ['onEnter', 'onStay', 'onLeave', 'onArrive', 'onTick']) {
    region[name] = (handler) => {
      if (typeof handler !== 'function') throw new TypeError('region.' + name + ' takes a function.');
      ask('listen', name, new Error().stack.slice(0, 400));
      handlers.push(handler);
    };
  }
  globalThis.region = Object.freeze(region);
  globalThis.drill = Object.freeze({
    peopleIn: listing('drill.peopleIn'),
    peopleNear: listing('drill.peopleNear'),
    ...asking('drill', ['now', 'open', 'close', 'isOpen']),
  });

  Math.random = () => ask('random');
  for (const name of ['Date', 'Promise', 'WeakRef', 'FinalizationRegistry', 'SharedArrayBuffer', 'Atomics', 'eval'])
    delete globalThis[name];

  return (index, id, walkedIn) => {
    const handler = handlers[index];
    if (id === 0) handler();
    else handler(personOf(id), walkedIn === 1);
  };
}`;
