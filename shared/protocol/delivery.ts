/** How the studio hands the user a file. Any method that writes one takes the ticket. */
export interface DeliveryMethods {
  /** On the desktop it asks where to save, and the answer's `name` is the path. Null if the user cancelled. */
  'delivery.open': { params: { name: string }; result: { ticket: string; name: string } | null };
  'delivery.write': { params: { ticket: string; bytes: Uint8Array }; result: null };
  /** Browser only. A piece of the finished file; empty at its end. */
  'delivery.read': { params: { ticket: string; offset: number }; result: Uint8Array };
  'delivery.close': { params: { ticket: string }; result: null };
}
