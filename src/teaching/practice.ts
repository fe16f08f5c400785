import { clamp } from '../base/collections.ts';
import type { Task } from '../base/task.ts';
import { listed, quoted } from '../base/text.ts';
import type { PracticeOptions } from '../debugger/host.ts';
import { jump, resume } from '../debugger/moves.ts';
import type { Session } from '../debugger/session.ts';
import { rulesHelp, spelt } from '../debugger/views/rule-text.ts';
import { Unreadable } from '../machines/by-hand/atoms.ts';
import type { Config } from '../machines/config.ts';
import { ruleNames } from '../machines/rules.ts';
import { stepOnce } from '../machines/run.ts';
import { Cells } from './cells.ts';
import { cannotRead, diagnosis } from './diagnosis.ts';
import { effectOn, factsAt, nameOfPart, schemaFor } from './reasons.ts';

export interface Feedback {
  readonly text: string;
  readonly isRight?: boolean;
  /** A page of the rules, if that was asked for. */
  readonly page?: readonly string[];
}

export const HOW_TO_ANSWER = '`help` shows the rules. ? gives a clue, at the cost of the mark.';

// The reason, then a hint, then the answer.
const TRIES = 3;
const HINTED_RULES = 3;
const LONGEST_LETTER = 24;
// How much of a part is looked at to see whether it has changed.
const COMPARED = 10_000;

/** Asks for each step before it is taken. It has no terminal: a front end shows `question` and passes on each answer. */
export class Practice {
  /** For each rule: how often it was asked for, and how often every answer about it was right first time. */
  private readonly score = new Map<string, { asked: number; right: number }>();
  /** What is still to be asked about this step: `rule`, and then parts. */
  private parts: string[] = [];
  private wrong = 0;
  private isFaultless = true;
  private missed: string[] = [];

  constructor(
    private readonly session: Session,
    private readonly options: PracticeOptions,
  ) {}

  get isOver(): boolean {
    return this.parts.length === 0;
  }

  get question(): string {
    const [part] = this.parts;
    return part === 'rule'
      ? 'Which rule fires next?'
      : `After ${this.rule}, what is ${nameOfPart(part)}?${part === 'C' ? ' (a : b : ... will do)' : ''}`;
  }

  private get rule(): string {
    return this.session.machine.rule(this.session.config) ?? '';
  }

  private get cells(): Cells {
    return new Cells(this.session.machine);
  }

  private get next(): Config {
    return stepOnce(this.session.machine, this.session.config);
  }

  /** Goes to the first step to ask about. From the end of a run, that is its start. */
  *begin(): Task<void> {
    const { session } = this;
    if (session.position.halt) yield* jump(session, 0);
    if (this.options.atBreakpoints && session.position.hits.length === 0) yield* resume(session, 'forwards', 1);
    this.prepare();
  }

  private changedParts(): string[] {
    const { machine, config } = this.session;
    const [before, after] = [config, this.next].map((at) => machine.fields(at, COMPARED));
    return Object.keys(before).filter(
      (part) => part !== 'status' && JSON.stringify(before[part]) !== JSON.stringify(after[part]),
    );
  }

  private prepare(): void {
    const { halt, stop } = this.session.position;
    this.parts = halt || stop === 'interrupted' ? [] : ['rule', ...(this.options.asksParts ? this.changedParts() : [])];
    this.isFaultless = true;
    this.session.selectFrame(0);
  }

  private isRight(part: string, text: string): boolean {
    const { cells } = this;
    return part === 'rule'
      ? cells.ruleIn(text) === this.rule
      : cells.isRight(this.next, part, text, this.session.config);
  }

  /** Why an answer does not count as a try, if it does not. */
  private complaint(part: string, text: string): Feedback | undefined {
    if (part === 'rule')
      return ruleNames(this.session.machine.rules.table).includes(this.cells.ruleIn(text) ?? '')
        ? undefined
        : this.noSuchRule(text);
    const { cells } = this;
    const readings = cells.read(part, text, cells.rowAt(this.session.config));
    if (!(readings instanceof Unreadable)) return undefined;
    const why = cannotRead(part, readings);
    return { text: `${why[0].toUpperCase()}${why.slice(1)}. That costs nothing: try again.` };
  }

  /** `help` and `help call0` cost nothing, as a student has the rules in front of them. */
  private lookUp(text: string): Feedback | undefined {
    const [asked, name] = /^:?(?:help|rules)(?:\s+(?:rules|(\S+)))?$/i.exec(text) ?? [];
    if (!asked) return undefined;
    const page = rulesHelp(this.session, name);
    return page.length > 0 ? { text: HOW_TO_ANSWER, page } : this.noSuchRule(name);
  }

  private noSuchRule(text: string): Feedback {
    return {
      text: `${quoted(text)} is not a rule. They are ${ruleNames(this.session.machine.rules.table).join(', ')}.`,
    };
  }

  private helpWithRule(text: string): string {
    const { machine, config } = this.session;
    const names = ruleNames(machine.rules.table);
    const facts = factsAt(machine, config);
    if (this.wrong === 1) return `${facts}${text === '?' ? '' : `, so this is not ${this.cells.ruleIn(text)}`}.`;
    if (this.wrong === TRIES) return `${facts}, so this is ${this.rule}.`;
    // Neighbours in the table are alike. Where the answer stands among them varies with the step.
    const first = clamp(names.indexOf(this.rule) - (config.step % HINTED_RULES), 0, names.length - HINTED_RULES);
    return `it is one of ${listed(names.slice(first, first + HINTED_RULES), 'and')}.`;
  }

  /** What is wrong and the rule, then what the rule's letters stand for, and only then the answer. */
  private helpWithPart(part: string, text: string): string {
    const { cells, session, next } = this;
    const { machine, config } = session;
    if (this.wrong === TRIES)
      return `${nameOfPart(part)} becomes ${cells.printedAt(next)[part]}. ${this.rule} says: ${effectOn(machine, config, part)}.`;
    const fault =
      text === '?'
        ? []
        : [diagnosis(cells, part, text, cells.rowAt(next), cells.rowAt(config)) ?? `${quoted(text)} is wrong`];
    const schema = schemaFor(machine, config, part);
    const rule = schema ? `${this.rule} has ${spelt(session, schema)}` : `${this.rule} changes ${nameOfPart(part)}`;
    if (this.wrong === 1) return `${[...fault, rule].join('; ')}.`;
    // A rule that has x1 and xa stands for all those between.
    const used = (schema ?? '').split(/[\s,:(){}?•]+/);
    const letters = (machine.rules.at(config, LONGEST_LETTER)?.letters ?? [])
      .filter(([letter]) => used.includes(letter) || used.includes(letter.replace(/\d+$/, '1')))
      .map(([letter, value]) => `${letter} is ${value}`);
    const hint =
      part === 'D' && machine.dump
        ? 'the number of saved calls will do'
        : letters.length > 0
          ? `${rule}, where ${listed(letters, 'and')}`
          : rule;
    return `${[...fault, hint].join('; ')}.`;
  }

  /** `?` asks for the next help, as a wrong answer does. */
  *answer(written: string): Task<Feedback> {
    const [text, [part], { rule }] = [written.trim().replace(/^hint$/i, '?'), this.parts, this];
    const isRight = text !== '' && text !== '?' && this.isRight(part, text);
    if (text === '') return { text: `${HOW_TO_ANSWER} - is an empty part.` };
    const lookedUp = isRight ? undefined : this.lookUp(text);
    if (lookedUp) return lookedUp;
    const complaint = isRight || text === '?' ? undefined : this.complaint(part, text);
    if (complaint) return complaint;
    if (!isRight) [this.wrong, this.isFaultless] = [this.wrong + 1, false];
    const help = (): string => (part === 'rule' ? this.helpWithRule(text) : this.helpWithPart(part, text));
    const feedback = isRight
      ? { isRight, text: part === 'rule' ? `Right: ${rule}.` : `Right: that is ${nameOfPart(part)}.` }
      : { isRight, text: `${text === '?' ? '' : 'No. '}${['Why', 'Hint', 'Answer'][this.wrong - 1]}: ${help()}` };
    if (!isRight && this.wrong < TRIES) return feedback;
    this.wrong = 0;
    if (this.parts.length > 1) this.parts.shift();
    else return { ...feedback, text: feedback.text + (yield* this.advance()) };
    return feedback;
  }

  private *advance(): Task<string> {
    const { session, rule } = this;
    const { asked = 0, right = 0 } = this.score.get(rule) ?? {};
    this.score.set(rule, { asked: asked + 1, right: right + Number(this.isFaultless) });
    this.missed = [...(this.isFaultless ? [] : [rule]), ...this.missed.filter((other) => other !== rule)];
    const onwards = (): Task<void> =>
      this.options.atBreakpoints ? resume(session, 'forwards', 1) : jump(session, session.config.step + 1);
    yield* onwards();
    const isNew = session.position.halt !== undefined && session.host.invent !== undefined;
    if (isNew) {
      session.host.invent?.(this.missed);
      yield* session.restart(session.choices, false, 0);
      if (this.options.atBreakpoints) yield* onwards();
    }
    this.prepare();
    return isNew ? ' That run is over; here is another program.' : '';
  }

  /** The steps that were right first time, by rule, weakest first. */
  report(): string[] {
    const rows = [...this.score].sort(([, a], [, b]) => a.right / a.asked - b.right / b.asked);
    if (rows.length === 0) return ['No step was answered.'];
    const total = (key: 'asked' | 'right'): number => rows.reduce((sum, [, count]) => sum + count[key], 0);
    return [
      `Score: ${total('right')} of ${total('asked')} steps right first time.`,
      ...rows.map(
        ([rule, { asked, right }]) =>
          `  ${rule.padEnd(8)}${right} of ${asked}${right < asked ? `   \`help ${rule}\` gives the rule` : ''}`,
      ),
    ];
  }
}
