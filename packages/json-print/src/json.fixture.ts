import fc from 'fast-check';

/** Any UTF-16, with more than its share of what needs escaping. */
export const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'"\\/,:[]{} \n\t\0\x7f\u2028é😀', '\ud800', '\udfff'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
});

/** A value that `JSON.stringify` writes exactly: one with no negative zero. */
export const anyValue = fc
  .letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(anyText, fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.boolean()),
      fc.constant(null),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(anyText, tie('value'), { maxKeys: 4 }),
    ),
  }))
  .value.map((value) => JSON.parse(JSON.stringify(value)));

export const anyIndent = fc.integer({ min: 1, max: 10 });

export const nested = (depth, inside = '') => '['.repeat(depth) + inside + ']'.repeat(depth);
