import { expect } from 'vitest';

/** Every position where a breakpoint holds, found going forwards, and checked going backwards. */
export function hitsOf({ run, session }, spec, describe = () => session.config.step) {
  run(`break ${spec}`);
  const sweep = (move) => {
    const found = [];
    for (let from = -1; from !== session.config.step; ) {
      from = session.config.step;
      run(move);
      if (session.position.hits.length > 0) found.push(describe());
    }
    return found;
  };
  run('end');
  const backwards = sweep('reverse').reverse();
  // A hit at step 0 can only be reached going backwards.
  const atStart = run('step') && run('reverse') && session.position.hits.length > 0;
  expect(sweep('continue')).toEqual(backwards.slice(Number(atStart)));
  run('delete');
  return backwards;
}
