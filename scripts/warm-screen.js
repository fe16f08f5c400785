const PATIENCE_MILLISECONDS = 30_000;

/**
 * Runs Node in a pseudo-terminal, presses some keys once the screen is drawn, and quits. That only fills a cache, so where
 * there is no pseudo-terminal the build goes on without it.
 * @param {string[]} args
 * @param {string} cwd
 * @param {string} keys
 */
export async function warmScreen(args, cwd, keys) {
  const env = { ...process.env, TERM: 'xterm-256color', LC_ALL: 'C.UTF-8' };
  const terminal = await import('@lydell/node-pty')
    .then(({ spawn }) => spawn(process.execPath, args, { cols: 80, rows: 24, cwd, env }))
    .catch(() => undefined);
  if (!terminal) return;
  const timer = setTimeout(() => terminal.kill('SIGKILL'), PATIENCE_MILLISECONDS);
  let output = '';
  const watching = terminal.onData((data) => {
    output += data;
    if (!output.includes('quit')) return;
    watching.dispose();
    terminal.write(`${keys}q`);
  });
  await new Promise((ended) => terminal.onExit(ended));
  clearTimeout(timer);
}
