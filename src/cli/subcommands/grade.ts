import { statSync } from 'node:fs';
import { caught, Failure } from '../../source/diagnostic.ts';
import { readSource } from '../../source/files.ts';
import type { Arguments } from '../arguments.ts';

/** A pipe can be read only once, so only an ordinary file is looked into. */
function isFile(path: string): boolean {
  try {
    return path !== '-' && statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Marking is large, so no other subcommand loads it. */
export async function grade(args: Arguments): Promise<number> {
  const { codeHeadingIn } = await import('../../teaching/compiling/sheet.ts');
  function isCodeSheet(path: string): boolean {
    const source = isFile(path) ? caught(() => readSource(path)) : undefined;
    return source !== undefined && !(source instanceof Failure) && codeHeadingIn(source.text) !== undefined;
  }
  const answers = args.files.slice(args.files.length > 1 ? 1 : 0);
  const areCodes = answers.length > 0 && answers.every(isCodeSheet);
  if (args.has('code') || areCodes) return (await import('../marking/code/grade.ts')).gradeCodes(args);
  return (await import('../marking/traces/grade.ts')).grade(args);
}
