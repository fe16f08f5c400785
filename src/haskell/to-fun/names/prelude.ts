import { once, remembered } from '../../../base/collections.ts';
import type { Definition } from '../../../fun/syntax/tree.ts';
import { Source, type Span } from '../../../source/source.ts';
import { ModuleConverter } from '../convert/module.ts';
import text from '../prelude.fun?raw';
import type { TypeDeclaration } from '../syntax/types.ts';

// The prelude is parsed a paragraph at a time, when a name in that paragraph is first used.

const preludeSource = once(() => new Source('prelude.fun', text));

export const isInPrelude = ({ source }: Span): boolean => source.name === 'prelude.fun' && source === preludeSource();

/** Where the paragraph starts for each function, type and constructor. */
const index = once(() => {
  const starts = {
    functions: new Map<string, number>(),
    forcing: new Map<string, number>(),
    types: new Map<string, number>(),
    constructors: new Map<string, number>(),
  };
  const forcingStart = text.indexOf('-- For the lazy machines');
  for (const { 1: name, index: start } of text.matchAll(/^\(?([^\s)]+)\)? ::/gm))
    starts[start < forcingStart ? 'functions' : 'forcing'].set(name, start);
  for (const { 0: line, 1: name, index: start } of text.matchAll(/^(?:data|type) (\w+).*/gm)) {
    starts.types.set(name, start);
    for (const [, own] of line.startsWith('data') ? line.matchAll(/[=|] (\w+)/g) : [])
      starts.constructors.set(own, start);
  }
  return starts;
});

const paragraphs = new Map<number, { definition?: Definition; type?: TypeDeclaration }>();

function paragraphAt(start: number | undefined): { definition?: Definition; type?: TypeDeclaration } {
  if (start === undefined) return {};
  return remembered(paragraphs, start, () => {
    const end = text.indexOf('\n\n', start);
    const items = new ModuleConverter('haskell').part({
      source: preludeSource(),
      start,
      end: end < 0 ? text.length : end,
    });
    return { definition: items.signed()[0], type: items.types[0] };
  });
}

/** An eager machine has evaluated every argument already, so only a lazy one needs a `seq` that does something. */
export const preludeFunction = (name: string, isLazy: boolean): Definition | undefined =>
  paragraphAt((isLazy ? index().forcing.get(name) : undefined) ?? index().functions.get(name)).definition;

/** Whether a text may name a function that differs for the lazy machines. */
export const mayForce = (source: Source | undefined): boolean => /\bseq\b|\$!|\bfoldl['’‘′´]/.test(source?.text ?? '');

export const preludeType = (name: string): TypeDeclaration | undefined => paragraphAt(index().types.get(name)).type;

export const preludeTypeWith = (constructorName: string): TypeDeclaration | undefined =>
  paragraphAt(index().constructors.get(constructorName)).type;

export const preludeNames = (sort: keyof ReturnType<typeof index>): string[] => [...index()[sort].keys()];
