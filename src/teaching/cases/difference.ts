import { commas, plural } from '../../base/text.ts';
import { haltError } from '../../source/diagnostic.ts';
import { type Compound, CUT, type Datum, MOST_SIZE, type Spelling, showDatum, textDatum, textIn } from './datum.ts';

/** Rounding differs with the order of the operations, so fractions need agree only to these parts of their size. */
const TOLERANCE = { double: 1e-9, single: 1e-5 };
const SHOWN_PART = 60;
/** Two strings this short are quicker to compare by eye than by counting characters. */
const SHORT_TEXT = 20;
const SHOWN_STEPS = 4;

function amountOf(datum: Datum): number | undefined {
  if (datum.kind === 'integer' || datum.kind === 'fraction') return Number(datum.value);
  if (datum.kind !== 'data' || datum.name !== '%') return undefined;
  const [top, bottom] = datum.parts.map(amountOf);
  return top === undefined || bottom === undefined ? undefined : top / bottom;
}

/** A whole ratio is an integer. */
const reduced = (datum: Datum): Datum =>
  datum.kind === 'data' && datum.name === '%' && datum.parts[1] && amountOf(datum.parts[1]) === 1
    ? datum.parts[0]
    : datum;

function isClose(got: Datum, expected: Datum): boolean {
  const [a, b] = [amountOf(got), amountOf(expected)];
  if (a === undefined || b === undefined) return false;
  if (!Number.isFinite(a) || !Number.isFinite(b)) return got.kind === expected.kind && Object.is(a, b);
  // However large a whole number is, one that is out by one is wrong.
  if ([got, expected].some(({ kind }) => kind === 'integer') && Number.isSafeInteger(Math.round(b)))
    if (Math.round(a) !== Math.round(b)) return false;
  const isSingle = [got, expected].some((one) => one.kind === 'fraction' && one.isSingle);
  const scale = a === 0 || b === 0 ? 1e-3 : Math.max(Math.abs(a), Math.abs(b));
  return Math.abs(a - b) <= scale * (isSingle ? TOLERANCE.single : TOLERANCE.double);
}

function isSameLeaf(got: Datum, expected: Datum): boolean {
  if (got.kind === 'fraction' || expected.kind === 'fraction') return isClose(got, expected);
  if (got.kind === 'function') return expected.kind === 'function' && !got.isOwn && got.text === expected.text;
  return 'value' in got && 'value' in expected && got.kind === expected.kind && got.value === expected.value;
}

/** The way from a part up to the whole. */
interface Path {
  readonly step: string;
  readonly outer?: Path;
}

function placeOf(path: Path | undefined): string {
  const steps: string[] = [];
  for (let at = path; at; at = at.outer) steps.push(at.step);
  if (steps.length > SHOWN_STEPS + 1) steps.splice(2, steps.length - SHOWN_STEPS, '…');
  return steps.join(' of ') || 'it';
}

interface Pair {
  readonly got: Datum;
  readonly expected: Datum;
  readonly path?: Path;
}

/** Each pair of parts to compare in turn, or else the words for how the two differ here. */
type Comparing = Iterator<Pair | string>;

const isCollection = ({ kind }: Datum): boolean => kind === 'set' || kind === 'map';

class Comparison {
  constructor(private readonly spelling: Spelling) {}

  private show(datum: Datum): string {
    return showDatum(datum, this.spelling, SHOWN_PART);
  }

  private *lists(got: Compound, expected: Compound, path: Path | undefined): Comparing {
    const texts = [got, expected].map(({ parts }) =>
      parts.includes(CUT) ? undefined : textIn({ kind: 'list', parts }),
    );
    const [own, wanted] = texts.map((text) => text?.split(/(?<=\n)/));
    const hasLines = own && wanted && texts[0] !== '' && Math.max(own.length, wanted.length) > 1;
    const isShort = texts.every((text) => text !== undefined && text.length < SHORT_TEXT);
    if (path && isShort && !hasLines && texts[0] !== texts[1])
      yield `${placeOf(path)} is ${JSON.stringify(texts[0])}, not ${JSON.stringify(texts[1])}`;
    const noun = hasLines ? 'line' : (expected.parts[0] ?? got.parts[0])?.kind === 'character' ? 'character' : 'item';
    const [left, right] = hasLines ? [own.map(textDatum), wanted.map(textDatum)] : [got.parts, expected.parts];
    const shared = Math.min(left.length, right.length);
    for (let index = 0; index < shared; index++) {
      const inner = { step: `${noun} ${commas(index + 1)}`, outer: path };
      if (hasLines && own[index] !== wanted[index] && own[index].length + wanted[index].length < 2 * SHOWN_PART)
        yield `${placeOf(inner)} is ${this.show(left[index])}, not ${this.show(right[index])}`;
      yield { got: left[index], expected: right[index], path: inner };
    }
    const [place, count] = [placeOf(path), plural(shared, noun)];
    if (left.length > shared)
      yield shared === 0
        ? `${place} should be empty, but starts with ${this.show(left[0])}`
        : `${place} should end after ${count}, but goes on with ${this.show(left[shared])}`;
    if (right.length > shared)
      yield shared === 0
        ? `${place} is empty, but should start with ${this.show(right[0])}`
        : `${place} ends after ${count}, but should go on with ${this.show(right[shared])}`;
  }

  /** By content: the order of keys is up to a student's `compare`, and the shape of the tree to how it was built. */
  private *collections(got: Compound, expected: Compound, path: Path | undefined): Comparing {
    const isMap = got.kind === 'map';
    const keyOf = (part: Datum): Datum =>
      isMap && part.kind === 'tuple' && part.parts.length === 2 ? part.parts[0] : part;
    const textOf = (part: Datum): string => showDatum(keyOf(part), 'haskell', MOST_SIZE).replace(/(?<=\d)\.0\b/g, '');
    const own = new Map(got.parts.map((part) => [textOf(part), part]));
    const wanted = new Map(expected.parts.map((part) => [textOf(part), part]));
    const name = (part: Datum): string => `${isMap ? 'the key ' : ''}${this.show(keyOf(part))}`;
    if (expected.parts.includes(CUT)) yield { got: CUT, expected: CUT };
    for (const [key, part] of own) if (!wanted.has(key)) yield `${placeOf(path)} should not have ${name(part)}`;
    for (const [key, part] of wanted) {
      const found = own.get(key);
      if (!found) yield `${placeOf(path)} lacks ${name(part)}`;
      else if (keyOf(found) === found || keyOf(part) === part) yield { got: found, expected: part, path };
      else {
        const step = `the value at ${this.show(keyOf(part))}`;
        yield { got: (found as Compound).parts[1], expected: (part as Compound).parts[1], path: { step, outer: path } };
      }
    }
    if (own.size < got.parts.length) yield `${placeOf(path)} has something twice`;
  }

  private *fields(got: Compound, expected: Compound, path: Path | undefined): Comparing {
    const { kind, name, labels = expected.labels, parts } = got;
    for (const [index, part] of parts.entries()) {
      let step = labels?.[index] ? `the field ${labels[index]}` : `field ${index + 1} of ${name}`;
      if (kind === 'tuple') step = `part ${index + 1}`;
      if (kind === 'action') step = index === 0 ? 'the output' : 'the result';
      const isPlain = kind === 'data' && parts.length === 1 && !labels?.length;
      const inner = { step: isPlain ? `the field of ${name}` : step, outer: path };
      yield { got: part, expected: expected.parts[index] ?? CUT, path: inner };
    }
  }

  /** Nothing if they are the same. */
  open({ got: whole, expected: wanted, path }: Pair): Comparing | string | undefined {
    const [got, expected] = [reduced(whole), reduced(wanted)];
    if (expected === CUT)
      throw haltError({ kind: 'limit', message: `values of over ${commas(MOST_SIZE)} characters cannot be compared` });
    if (got === CUT) return 'it is far larger than expected, or endless';
    if ('parts' in got && 'parts' in expected) {
      if (got.kind === 'list' && expected.kind === 'list') return this.lists(got, expected, path);
      if (isCollection(got) && isCollection(expected)) return this.collections(got, expected, path);
      const isCut = [got, expected].some(({ parts }) => parts.includes(CUT));
      if (
        got.kind === expected.kind &&
        got.name === expected.name &&
        (isCut || got.parts.length === expected.parts.length)
      )
        return this.fields(got, expected, path);
    } else if (isSameLeaf(got, expected)) return undefined;
    if (got.kind === 'function' && expected.kind === 'function') return 'two functions cannot be compared';
    return path ? `${placeOf(path)} is ${this.show(got)}, not ${this.show(expected)}` : '';
  }
}

/** An action may be expected by what it writes, or if it has a result by that. */
function partExpected(got: Datum, expected: Datum): Datum {
  if (got.kind !== 'action' || expected.kind === 'action') return got;
  const [output, result] = got.parts;
  return result.kind === 'tuple' && result.parts.length === 0 && expected.kind === 'list' ? output : result;
}

/** Nothing if they are equal. Otherwise where they first differ, which is empty if that is at the very top. */
export function firstDifference(got: Datum, expected: Datum, spelling: Spelling): string | undefined {
  const comparison = new Comparison(spelling);
  const pending: Comparing[] = [[{ got: partExpected(got, expected), expected }].values()];
  while (pending.length > 0) {
    const { done, value } = pending[pending.length - 1].next();
    const opened = done || typeof value === 'string' ? value : comparison.open(value);
    if (typeof opened === 'string') return opened;
    if (done) pending.pop();
    else if (opened) pending.push(opened);
  }
  return undefined;
}
