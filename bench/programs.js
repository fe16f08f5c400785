import { files } from './measure.js';

/** @param {number} n */
export const fib = (n) =>
  files.write(`fib${n}.fun`, `fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nin fib ${n}\n`);

export const LOOP = files.write('loop.imp', 'i := 0; s := 0;\nwhile i < 20000000 do (s := s + i % 7; i := i + 1)\n');

export const OCAML_FIB =
  'let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)\nlet () = print_int (fib 30)\n';

export const C_FIB = `int fib(int n) {
  if (n < 2)
    return n;
  int a = fib(n - 1);
  int b = fib(n - 2);
  return a + b;
}
int main(void) {
  return fib(20);
}
`;
