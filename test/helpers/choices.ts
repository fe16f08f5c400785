import fc from 'fast-check';

/** Builds a program from a list of choices. fast-check shrinks the list, and choice 0 is always the simplest. */
export const fromChoices = (build) =>
  fc.noBias(fc.array(fc.nat(9_999), { maxLength: 400, size: 'max' })).map((choices) => {
    let used = 0;
    const below = (count) => (choices[used++] ?? 0) % count;
    return build(below, (options) => options[below(options.length)]);
  });
