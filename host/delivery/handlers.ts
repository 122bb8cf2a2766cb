import { writeFile } from 'node:fs/promises';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { DeliveryMethods } from '../../shared/protocol/delivery.ts';
import type { HandlersOf } from '../../shared/protocol/methods.ts';
import type { Deliveries } from './deliveries.ts';

const done = (): Outcome<null> => succeed(null);

export const deliveryHandlers = (deliveries: Deliveries): HandlersOf<DeliveryMethods> => ({
  'delivery.open': ({ name }) => deliveries.open(name),
  'delivery.write': ({ ticket, bytes }) =>
    deliveries.fill(ticket, (draft) => writeFile(draft, bytes).then(done)),
  'delivery.read': ({ ticket, offset }) => deliveries.read(ticket, offset),
  'delivery.close': ({ ticket }) => deliveries.close(ticket).then(done),
});
