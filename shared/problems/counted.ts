/** Such as `1 error` and `1,200 people`. It does without `Intl`, which is slow to start. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${String(Math.round(count)).replaceAll(/\B(?=(\d{3})+$)/g, ',')} ${count === 1 ? one : many}`;
