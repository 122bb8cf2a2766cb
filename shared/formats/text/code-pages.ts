/** The upper halves of the DOS code pages that R12 drawings use and `TextDecoder` lacks. */
const DOS_PAGES = new Map([
  [
    '437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ],
  [
    '850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
  ],
  [
    '852',
    'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0',
  ],
]);

const LABELS = new Map([
  ['866', 'ibm866'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
]);

type Decoder = (bytes: Uint8Array) => string;

/** For a name as XML or DXF gives it, such as `ISO-8859-2`, `ANSI_1250` or `dos850`. */
export function decoderFor(name: string): Decoder {
  const page = /^(?:ansi_?|dos|cp)(\d+)$/i.exec(name)?.[1];
  const upper = DOS_PAGES.get(page ?? '');
  if (upper) {
    const latin = decoderFor('windows-1252');
    const from = latin(Uint8Array.from({ length: 128 }, (_, i) => 128 + i));
    return (bytes) => latin(bytes).replaceAll(/\P{ASCII}/gu, (letter) => upper[from.indexOf(letter)]);
  }
  const encoding = encodingOf(page ? (LABELS.get(page) ?? `windows-${page}`) : name);
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  return (bytes) => new TextDecoder(encoding).decode(bytes, { stream: true });
}

function encodingOf(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    // An unknown name: plain letters and digits read the same in the default.
    return 'windows-1252';
  }
}
