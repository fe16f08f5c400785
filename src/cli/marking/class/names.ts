import { isUtf8 } from 'node:buffer';
import { analyse } from 'chardet';
import { getFileNameLowLevel } from 'yauzl';

/** What a name beyond ASCII looks like in each. A few names are too little for statistics alone, so chardet only breaks ties. */
const SCRIPTS: readonly (readonly [encoding: string, name: RegExp])[] = [
  ['EUC-KR', /^[가-힣]+$/],
  ['IBM866', /^[А-ЯЁ]?[а-яё]+$|^[А-ЯЁ]$/],
  ['GB18030', /^[一-鿿、-】！-？·]+$/],
  ['Shift_JIS', /^[一-鿿\u3000-ヿ！-？]+$/],
  ['Big5', /^[一-鿿\u3000-】！-？]+$/],
];

const MOST_SAMPLED = 500;

const asDos = (name: Buffer): string => getFileNameLowLevel(0, name, [], true);

function textIn(encoding: string, bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Nothing for names that are mostly ASCII letters, with an accent here and there. */
function easternEncoding(names: readonly Buffer[]): string | undefined {
  const all = Buffer.concat(names.flatMap((name) => [name, Buffer.from(' ')]));
  const raw = all.toString('latin1');
  if (
    (raw.match(/[a-z][\x80-\xff][a-z /_]|\b[A-Z][\x80-\xff][a-z]/g)?.length ?? 0) * 4 >
    raw.replace(/[\0-\x7f]/g, '').length
  )
    return undefined;
  const scores = analyse(all);
  const scoreOf = (encoding: string): number => scores.find(({ name }) => name === encoding)?.confidence ?? 0;
  // Mainland names keep to the pairs of GB 2312; the rest of GB 18030 would accept nearly anything.
  const isNarrow = /^(?:[\0-\x7f]|[\xa1-\xf7][\xa1-\xfe])*$/.test(raw);
  const fitting = SCRIPTS.flatMap(([encoding, name]) => {
    const fits = textIn(encoding, all)
      ?.match(/[^\0-\x7f]+/g)
      ?.every((word) => name.test(word));
    return fits ? { encoding, isLikely: encoding !== 'GB18030' || isNarrow } : [];
  });
  return fitting.sort((a, b) => Number(b.isLikely) - Number(a.isLikely) || scoreOf(b.encoding) - scoreOf(a.encoding))[0]
    ?.encoding;
}

/**
 * The names in one zip or folder, as text. Those that are not UTF-8 were all made by one system, which has not said which
 * encoding it used.
 */
export function decodeNames(names: readonly Buffer[]): string[] {
  const legacy = names.filter((name) => !isUtf8(name));
  const eastern = legacy.length > 0 ? easternEncoding(legacy.slice(0, MOST_SAMPLED)) : undefined;
  // The accented letters of DOS are where Windows has punctuation, and the other way round.
  const bytes = legacy.slice(0, MOST_SAMPLED).flatMap((name) => [...name].filter((byte) => byte >= 0x80));
  const isDos = bytes.filter((byte) => byte <= 0xa5).length * 2 >= bytes.length;
  const western = (name: Buffer): string => (isDos ? asDos(name) : name.toString('latin1'));
  const decode = (name: Buffer): string => (eastern && textIn(eastern, name)) || western(name);
  return names.map((name) => (isUtf8(name) ? name.toString() : decode(name)).normalize());
}
