import { writeFile } from 'node:fs/promises';
import { succeed, type Outcome } from '../../shared/problems/problem.ts';
import type { DeliveryMethods } from '../../shared/protocol/delivery.ts';
import type { Deliveries } from './deliveries.ts';

type DeliveryHandlers = {
  [M in keyof DeliveryMethods]: (
    params: DeliveryMethods[M]['params'],
  ) => Promise<Outcome<DeliveryMethods[M]['result']>>;
};

const done = (): Outcome<null> => succeed(null);

export const deliveryHandlers = (deliveries: Deliveries): DeliveryHandlers => ({
  'delivery.open': ({ name }) => deliveries.open(name),
  'delivery.write': ({ ticket, bytes }) =>
    deliveries.fill(ticket, (draft) => writeFile(draft, bytes).then(done)),
  'delivery.read': ({ ticket, offset }) => deliveries.read(ticket, offset),
  'delivery.close': ({ ticket }) => deliveries.close(ticket).then(done),
});
