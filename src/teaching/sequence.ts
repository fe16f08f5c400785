import { fromLatex } from '../machines/by-hand/symbols.ts';
import type { Source } from '../source/source.ts';
import { type AnswerRow, linesIn } from './answers.ts';

// A small-step run as it is written on paper: `⟨S, s⟩ ⇒ ⟨S', s'⟩ ⇒ s''`, with a line for each or several to a line.

// The `->` of `x |-> 1`, and the `→` inside a state's brackets, lead to no configuration.
const ARROW = /(?:⇒|⟹|(?<!=)=+>|(?<![|-])-+>|→|⟶)(?=\s*(?:[⟨〈<([{]|s\b|$))/;
const CONFIGURATION = /^(.*?)([⟨〈<([{].*|\bs\b.*)$/s;
/** `by ass`, `[ass]` or `(ass)`, after a configuration. */
const NAMED_RULE = /\s(?:by\s+\[?([\w-]+)\]?|[[(]([a-z][\w-]*)[\])])$/;

interface Written {
  readonly line: number;
  readonly text: string;
  readonly step?: number;
  /** The rule that led to it. */
  readonly by?: string;
}

/** Without the marks of a Markdown or LaTeX table. */
function plain(line: string): string {
  if (/\\[a-zA-Z]/.test(line)) return fromLatex(line.replace(/\\(Long)?rightarrow/gi, '⇒').replace(/(?<!\\)&/g, ' '));
  return /^\s*\|/.test(line) ? line.replace(/(?<!\\)\||`/g, ' ').replaceAll('\\|', '|') : line;
}

function configurationsIn(line: string, number: number): Written[] {
  const [first, ...later] = plain(line).split(ARROW);
  const [, label = first, text] = CONFIGURATION.exec(first) ?? [];
  const [, step, by] = /^(?:(\d{1,15})[.:)]?)?\s*([\w-]+)?$/.exec(label.trim()) ?? [];
  if (later.length === 0 && (!text || /[a-z]{2}/i.test(label))) return [];
  const texts = [text, ...later].map((part) => part?.trim()).filter(Boolean);
  return texts.map((part, index) => {
    const ending = NAMED_RULE.exec(part);
    const [own, named] = [part.slice(0, ending?.index), ending?.[1] ?? ending?.[2]];
    const labelled = index === 0 && { step: step === undefined ? undefined : Number(step), by };
    return { line: number, text: own.trim(), ...labelled, ...(named && { by: named }) };
  });
}

/** The program and the state. */
function partsOf(text: string): string[] {
  const [, program, state] = /^[⟨〈<(]((?:"[^"]*"|[^,"↦])*),(.*)[⟩〉>)]$/s.exec(text) ?? [];
  const isState = program === undefined || /^[\p{L}\p{N}_']+\s*(=(?!=)|\|-+>)\s*\S+$/u.test(program.trim());
  return isState ? ['-', text] : [program.trim(), state.trimStart()];
}

/** Nothing if the text is not written in that way. A word beside a step may be only a remark, such as `(done)`. */
export function readSequence({ text }: Source, isRule: (word: string) => boolean): AnswerRow[] | undefined {
  const lines = linesIn(text).map((line) => (/^\s*(#\s|%|--\s|\/\/|\\(begin|end))/.test(line) ? '' : line));
  if (!lines.some((line) => ARROW.test(plain(line)))) return undefined;
  const written = lines.flatMap((line, index) => configurationsIn(line, index + 1));
  const hasRules = written.some(({ by }) => by !== undefined && isRule(by));
  let step = -1;
  return written.map(({ line, text: own, step: given }, index) => {
    step = given ?? step + 1;
    const rule = index === written.length - 1 ? '-' : (written[index + 1].by ?? '');
    const cells = [...(hasRules ? [rule] : []), ...partsOf(own)];
    const columns = [...(hasRules ? ['rule'] : []), 'program', 'state'];
    return { line, text: own, step, columns, cells, words: cells, joint: ', ', isSpaced: false };
  });
}
