/** The translation to FUN has one prelude for all of these, so a lenient reading needs no import for them either. */
export const COMMON_MODULES: readonly string[] =
  'Prelude Data.List Data.Char Data.Maybe Data.Either Data.Ord Data.Function Data.Tuple Control.Monad'.split(' ');
