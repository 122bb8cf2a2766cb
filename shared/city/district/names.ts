const TRADES = (
  'Tanners Coopers Weavers Bakers Glovers Masons Dyers Saddlers Potters Brewers Cutlers Drapers Fullers ' +
  'Chandlers Vintners Salters Skinners Joiners Millers Ropers Hatters Glaziers Carters Printers Smiths ' +
  'Mercers Fletchers Cobblers Tailors Turners Farriers Butchers Spinners Thatchers Binders Gilders'
).split(' ');

/** A different name for every `index`, ending as suits the width in metres. */
export function streetName(index: number, width: number): string {
  const lap = Math.floor(index / TRADES.length);
  const kind = width >= 6 ? 'Street' : width >= 4 ? 'Lane' : 'Alley';
  return `${TRADES[index % TRADES.length]} ${kind}${lap > 0 ? ` ${lap + 1}` : ''}`;
}

/** An item's name, and the id that reads like it. */
export const called = (name: string): { id: string; name: string } => ({
  id: name.toLowerCase().replaceAll(' ', '-'),
  name,
});
