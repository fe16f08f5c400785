import { quoted } from '../../../base/text.ts';
import { type Atoms, atomsOf, inside, joined, orUnreadable, splitAt, Unreadable } from '../../by-hand/atoms.ts';
import { bindingsAmong } from '../../by-hand/bindings.ts';
import { CodeReader, codeFits, operandOf, piecesOf } from '../../by-hand/code.ts';
import {
  beyond,
  boundName,
  isCut,
  isEmpty,
  itemsAmong,
  readable,
  SEPARATORS,
  sameInAnyOrder,
  sameItems,
  withAndWithoutBrackets,
} from '../../by-hand/lists.ts';
import { ELLIPSIS, squeezed, tokensAgain, tokensIn, withoutClosures } from '../../by-hand/symbols.ts';
import type { Items, Notation, WrittenRow } from '../../capabilities.ts';
import { instructionsFrom, showInstruction } from '../../linked-code.ts';
import { colonList, itemsOf } from '../../stack.ts';
import type { Instruction } from '../code.ts';
import { type Frame, framesOf, type SecdConfig, stackStatus } from '../config.ts';
import { LONGEST_VALUE, type Names, textOf } from './names.ts';
import { asValues, readStack, readValue } from './stack.ts';
import { apartFromStatus, readStatus, statusText } from './status.ts';

// Beside its columns, a row has `inherited`, the rest of E; `saved`, the frames of D as `S, E, C`, each with only its own
// bindings; and `savedStatus`.

function readEnvironment(names: Names, tokens: readonly string[]): Items[] {
  function binding([name, written]: [string, Atoms]): string {
    if (name === ELLIPSIS) return name;
    const [status, atoms] = apartFromStatus(written);
    const value = readValue(names, atoms);
    const isRight = status === undefined || status === statusText(names, [value]) || /^[TF]$/.test(value);
    return `${name} = ${value}${isRight ? '' : ` (status ${status})`}`;
  }
  // The rules end a call's bindings with E, and the screen puts `inherited:` before the rest.
  const plain = tokens.flatMap((token, at) => {
    if (names.declares(token)) return token;
    if (token === 'e' && at > 0 && at === tokens.length - 1) return ELLIPSIS;
    return token === 'inherited' || token === '▸' || tokens[at - 1] === 'inherited' ? [] : token;
  });
  const ways = asValues(plain).flatMap(withAndWithoutBrackets);
  return readable(ways, (atoms) => [bindingsAmong(atoms, names.declares).map(binding)]);
}

function readCode(names: Names, tokens: readonly string[]): Items[] {
  function instruction(item: Atoms): string {
    const [name, ...rest] = item;
    if (item.length === 1 && names.declares(name)) return name;
    if (/^(app|nil|cons|hd|tl|elist)$/.test(joined(item))) return name.toUpperCase();
    if (joined(item) === '[]') return 'NIL';
    if (name === 'pack' && rest[0] === '()') return 'PACK()';
    if (/^(pack|is|field)$/.test(name)) return `${name.toUpperCase()}(${operandOf(name.toUpperCase(), rest)})`;
    return item[0] === '""' ? item[0] : readValue(names, item);
  }
  const reader = new CodeReader(instruction, names.declares, [...SEPARATORS, ';']);
  const atoms = atomsOf(withoutClosures(tokens), reader.grouped);
  return readable(withAndWithoutBrackets(atoms), (way) => [reader.code(way)]);
}

/** A count, or the frames of `(S, E, C, (S, E, C, -))` or of `(S, E, C) : (S, E, C)`, innermost first, still unread. */
function readDump(tokens: readonly string[]): Items[] {
  const [, count] = /^(?:depth)?(\d{1,9})(?:saved)?$/.exec(squeezed(tokens.join(' '))) ?? [];
  if (count) return [[String(Number(count))]];
  const NESTED = '\0';
  const frames: string[] = [];
  const frameOf = (parts: readonly Atoms[]): string =>
    [
      parts[0],
      parts
        .slice(1, -1)
        .flatMap((part) => [',', ...part])
        .slice(1),
      parts[parts.length - 1],
    ]
      .map(joined)
      .join('\n');
  const atoms = atomsOf(tokens, (text, inner) => {
    const parts = splitAt(inner, ',');
    const rest = parts[parts.length - 1];
    const isLeftOut = /^(…|d_?\d*|ξ)$/.test(rest.join(''));
    if (parts.length < 4 || !(isLeftOut || rest[0] === NESTED || isEmpty(rest))) return text;
    frames.push(...(isLeftOut ? [ELLIPSIS] : []), frameOf(parts.slice(0, -1)));
    return NESTED;
  });
  if (atoms.length === 1 && atoms[0] === NESTED) return [frames.reverse()];
  return readable(withAndWithoutBrackets(atoms), (way) => {
    const listed = itemsAmong(way).map((item) => {
      const parts = item.length === 1 && item[0].startsWith('(') ? splitAt(inside(item[0]), ',') : [];
      if (parts.length < 3 && joined(item) !== ELLIPSIS)
        throw new Unreadable(`${quoted(joined(tokens))} is neither a count nor (S, E, C, D)`);
      return parts.length < 3 ? ELLIPSIS : frameOf(parts);
    });
    return [listed.length > 0 ? listed : ['0']];
  });
}

/** E's own bindings must be there, in any order. What it inherits may be, with or without those that are hidden. */
export function environmentFits(written: Items, own: Items, inherited: Items): boolean {
  const whole = [...own, ...inherited];
  const given = isCut(written) ? written.slice(0, -1) : written;
  if (beyond(own, given).length > 0) return false;
  if (isCut(written)) return given.length < whole.length && beyond(given, whole).length === 0;
  const seen = new Set<string | undefined>();
  const visible = whole.filter((binding) => seen.size < seen.add(boundName(binding)).size);
  return [own, whole, visible].some((due) => sameInAnyOrder(given, due));
}

export const savedFrame = (S: Items, E: Items, C: Items): string => [S, E, C].map(colonList).join(', ');

export const registersOf = (saved: string): Items[] => piecesOf(saved, ', ').map((part) => piecesOf(part, ' : '));

export const isCount = ([first]: Items): boolean => /^\d+$/.test(first);

/** For each frame of a written dump that the row has too, and each of its S, E and C: the items, and whether they fit. */
export function* framesAgainst(
  names: Names,
  written: Items,
  row: WrittenRow,
): Generator<{ readonly items: Items; readonly fits: boolean }[]> {
  let inherited = row.inherited;
  for (const [index, frame] of written.slice(0, row.saved.length).entries()) {
    if (frame === ELLIPSIS) return;
    const due = registersOf(row.saved[index]);
    inherited = inherited.slice(due[1].length);
    const tests = [
      (S: Items) => sameItems(S, due[0]),
      (E: Items) => environmentFits(E, due[1], inherited),
      (C: Items) => codeFits(C, due[2]),
    ];
    yield frame.split('\n').map((text, part) => {
      const read = orUnreadable(() => [readStack, readEnvironment, readCode][part](names, tokensAgain(text)));
      const readings = read instanceof Unreadable ? [] : read;
      const fits = readings.some(tests[part]);
      return { items: fits ? due[part] : (readings[0] ?? due[part]), fits };
    });
  }
}

function dumpFits(names: Names, written: Items, row: WrittenRow): boolean {
  if (isCount(written)) return written[0] === row.D[0];
  const { length } = row.saved;
  if (isCut(written) ? written.length < 2 || written.length > length + 1 : written.length !== length) return false;
  for (const registers of framesAgainst(names, written, row)) if (!registers.every(({ fits }) => fits)) return false;
  return true;
}

const codes = new WeakMap<Instruction, Items>();

/** The code from an instruction on, as it is read. */
export function codeFrom(names: Names, first: Instruction): Items {
  const read = (text: string): string => {
    const readings = orUnreadable(() => readCode(names, tokensIn(text, names.declares)));
    return readings instanceof Unreadable ? text : readings[0].join(' : ');
  };
  const code =
    codes.get(first) ?? Array.from(instructionsFrom(first), (next) => read(showInstruction(next, LONGEST_VALUE)));
  codes.set(first, code);
  return code;
}

function rowOf(names: Names, { stack, env, code, dump, depth }: SecdConfig): WrittenRow {
  const values = (from: Frame['stack']): Items => Array.from(itemsOf(from), textOf);
  const bindings = (call: Frame['env']): Items =>
    call
      .arguments()
      .map((value, index) => `${call.fn.params[index].name} = ${textOf(value)}`)
      .reverse();
  const frames = [...framesOf(dump)];
  return {
    status: [stackStatus(stack)],
    S: values(stack),
    E: bindings(env),
    C: codeFrom(names, code),
    D: [String(depth)],
    inherited: frames.flatMap((frame) => bindings(frame.env)),
    saved: frames.map((frame) =>
      savedFrame(values(frame.stack), bindings(frame.env), codeFrom(names, frame.call.next)),
    ),
    savedStatus: frames.map((frame) => stackStatus(frame.stack)),
  };
}

export const secdNotation = (namesOf: () => Names): Notation<SecdConfig> => ({
  read(part, text) {
    const names = namesOf();
    const tokens = tokensIn(text, names.declares);
    if (part === 'S') return readStack(names, tokens);
    if (part === 'E') return readEnvironment(names, tokens);
    if (part === 'C') return readCode(names, tokens);
    return part === 'D' ? readDump(tokens) : [[readStatus(tokens)]];
  },
  rowOf: (config) => rowOf(namesOf(), config),
  fits(part, written, row) {
    if (part === 'E') return environmentFits(written, row.E, row.inherited);
    if (part === 'C') return codeFits(written, row.C);
    if (part === 'D') return dumpFits(namesOf(), written, row);
    return sameItems(written, row[part]);
  },
});
