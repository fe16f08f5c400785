import { plainText } from '../../base/styled.ts';
import { didYouMean } from '../../base/suggest.ts';
import { quoted } from '../../base/text.ts';
import { caught, Failure, usageError } from '../../source/diagnostic.ts';
import { Source } from '../../source/source.ts';
import { standardName } from '../../source/tokens.ts';
import { asOperand, namesDefinedBy, trialOf } from '../definitions.ts';
import type { Session } from '../session.ts';
import { type Command, type Context, namesInScope, type Reply, say } from './command.ts';

const VALUE_LIMIT = 100_000;

/** `(+)` and `` `div` `` are `+` and `div`. */
const namesGiven = (text: string): string[] =>
  text.split(/\s+/).map((word) => standardName(word).replace(/^\(([^\w,]+)\)$|^`(.+)`$/, '$1$2'));

const variableNamed = ({ machine, frame }: Session, name: string) =>
  [...machine.view.bindings(frame.config)].find(({ key }) => key === name);

function typeLine(session: Session, name: string): string | Failure {
  const { machine, frame } = session;
  return caught(
    () => `${asOperand(name)} :: ${machine.inspector.prepare(session.expression(asOperand(name)), frame.config).type}`,
  );
}

function info(name: string, { session, groups }: Context): string[] {
  const definition = session.definitions.all.findLast((text) => namesDefinedBy(text).includes(name));
  const isLocal = definition !== undefined || variableNamed(session, name) !== undefined;
  const declared = isLocal ? [] : (session.machine.inspector.info?.(name) ?? []);
  if (declared.length > 0) return declared;
  const type = typeLine(session, name);
  const note = definition === undefined ? (isLocal ? ['  -- a variable here'] : []) : [`  -- let ${definition}`];
  if (!(type instanceof Failure)) return [type, ...note];
  if (isLocal) return [name, ...note];
  const topics = groups.flatMap(({ commands }) =>
    commands.flatMap(({ aliases = [] }) => aliases.filter((alias) => alias.startsWith('info '))),
  );
  throw usageError(
    `${quoted(name)} is not in scope here`,
    didYouMean(name, [...namesInScope(session), ...topics.map((topic) => topic.slice('info '.length))]),
  );
}

function sprint(session: Session, name: string): string {
  const { machine, frame, definitions } = session;
  if (definitions.names.includes(name)) return `${asOperand(name)} = _`;
  const text = variableNamed(session, name)?.text(VALUE_LIMIT);
  if (text) return plainText(text[0].text.includes(' = ') ? text.filter(({ tone }) => tone !== 'faint') : text);
  const value = machine.inspector.peek?.(name, frame.config, VALUE_LIMIT);
  if (value !== undefined) return `${asOperand(name)} = ${value}`;
  throw usageError(`${quoted(name)} is no variable here`, `\`sprint\` takes names; \`print\` evaluates an expression`);
}

function define(text: string, { session, execute }: Context): ReturnType<Command['run']> {
  const { machine, definitions } = session;
  if (text === '')
    return definitions.all.length > 0 ? say(...definitions.all.map((one) => `let ${one}`)) : say('Nothing is defined.');
  const count = (word: RegExp): number => text.replace(/"(\\.|[^"\\])*"/g, '').match(word)?.length ?? 0;
  const isExpression = count(/(?<![\w'])in(?![\w'])/g) > count(/(?<![\w'])let(?![\w'])/g);
  if (isExpression) return execute(`print let ${text}`);
  const names = namesDefinedBy(text);
  if (names.length === 0) throw usageError('this defines nothing', 'the form is `let NAME = EXPR`');
  const extended = definitions.with(text);
  machine.inspector.probe(extended.around(machine, trialOf(text)), false);
  session.definitions = extended;
  const lines = names.map((name) => typeLine(session, name));
  return say(
    ...lines.map((line, index) =>
      line instanceof Failure ? `Defined ${names[index]}, for where its variables are in scope.` : line,
    ),
  );
}

const withValue = (lines: string[]): Reply => ({ lines, value: lines.join('\n') });

function browse({ machine }: Session): Reply {
  const { inspector, start } = machine;
  const lines = [...new Set(inspector.names(start))].flatMap((name) => {
    const type = caught(() => inspector.prepare(new Source('expression', asOperand(name)), start).type);
    return type instanceof Failure ? [] : `${asOperand(name)} :: ${type}`;
  });
  return lines.length > 0 ? withValue(lines) : say('The program defines nothing.');
}

/** GHCi's habits. */
export const NAMING: readonly Command[] = [
  {
    name: 'info',
    aliases: ['i'],
    takes: 'NAME…',
    summary: 'describe a function, a constructor, a type or a class, with its fixity and instances',
    complete: namesInScope,
    run: (text, context) => withValue(namesGiven(text).flatMap((name) => info(name, context))),
  },
  {
    name: 'browse',
    summary: "list the program's functions and constants, with their types",
    run: (_, { session }) => browse(session),
  },
  {
    name: 'sprint',
    takes: 'NAME…',
    summary: 'show a variable as far as it is evaluated, with _ for the rest',
    complete: namesInScope,
    run: (text, { session }) => withValue(namesGiven(text).map((name) => sprint(session, name))),
  },
  {
    name: 'let',
    takes: '[NAME = EXPR]',
    summary: 'define a name for later expressions, watches and conditions, or list them',
    details: [
      'It stands for its text: its variables are those in scope wherever it is used. A function may have parameters.',
    ],
    complete: namesInScope,
    run: define,
  },
];
