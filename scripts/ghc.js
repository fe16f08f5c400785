import { spawnSync } from 'node:child_process';

/**
 * Runs a file with `runghc`, under limits of time and memory.
 * @param {string} file
 * @param {{ cwd: string, input?: string, seconds: number }} options
 */
export function runghc(file, { cwd, input = '', seconds }) {
  // `runghc` is a thin front for this, and would leave it running if it were stopped itself.
  const args = ['-w', '-ignore-dot-ghci', '-e', `:set prog "${file}"`, '-e', ':main', file, '+RTS', '-M1g', '-RTS'];
  const { error, status, stdout, stderr } = spawnSync('ghc', args, {
    cwd,
    input,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    encoding: 'utf8',
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 64 * 1024 * 1024,
  });
  if (error && 'code' in error && error.code === 'ENOENT') {
    console.error('ghc is not on the PATH. On Debian: apt-get install ghc libghc-quickcheck2-dev');
    process.exit(1);
  }
  return {
    stdout,
    problem: error || status !== 0 ? `${error?.message ?? `exit status ${status}`}\n${stderr}` : undefined,
  };
}
