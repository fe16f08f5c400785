import { Arguments } from '../../src/cli/arguments.ts';
import { verdictOf } from '../../src/cli/marking/programs/failures.ts';
import { Opener } from '../../src/cli/marking/programs/open.ts';
import { rehearse } from '../../src/cli/marking/programs/rehearsal.ts';
import { Tester } from '../../src/cli/marking/programs/tester.ts';
import { loadHenderson } from '../../src/machines/on-demand.ts';
import { caught, Failure } from '../../src/source/diagnostic.ts';
import { Source } from '../../src/source/source.ts';
import { readCases } from '../../src/teaching/cases.ts';

/** `files` has the program first, and then whatever was handed in with it. */
function workOf(files) {
  const [[name, text], ...others] = Object.entries(files);
  return { name, text, beside: others.map(([other, content]) => ({ name: other, bytes: Buffer.from(content) })) };
}

/** What the processes of `test` do, in this one. Gives the objections to the cases, and a way to mark a submission. */
export async function marking(text, { model, language = 'hs', flags = [] } = {}) {
  const args = new Arguments(['test', ...flags]);
  const opener = new Opener(args, { folders: [], secrets: [] });
  await (language === 'lisp' ? loadHenderson() : opener.loadHaskell());
  const cases = readCases(new Source('cases', text), model !== undefined);
  const tester = new Tester(opener, cases, args.count('max-steps'), model && workOf({ [`Model.${language}`]: model }));
  const plans = cases.map((one) => rehearse(tester, one, [language === 'hs' ? 'haskell' : language]));
  const objections = plans.flatMap((plan) => ('kind' in plan ? [] : plan.message));
  function verdicts(program) {
    if (objections.length > 0) throw new Error(objections.join('\n'));
    const subject = caught(() =>
      tester.open(workOf(typeof program === 'string' ? { [`Lab.${language}`]: program } : program)),
    );
    return cases.map((one, index) =>
      subject instanceof Failure ? verdictOf(subject) : tester.judge(subject, one, plans[index]),
    );
  }
  const outcomes = (program) =>
    verdicts(program)
      .map(({ outcome }) => outcome)
      .join(' ');
  return { objections, verdicts, outcomes };
}
