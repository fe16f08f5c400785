import { SlowFirst } from './test/helpers/slow-first.js';

export default {
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/helpers/temporary-folder.js',
    testTimeout: 60_000,
    maxWorkers: 3,
    sequence: { sequencer: SlowFirst },
    // The source is then loaded, and warms up, once for each worker and not once for each file.
    isolate: false,
    // Node imports the files itself, through our loader. So there is no `vi.mock`.
    experimental: { viteModuleRunner: false, nodeLoader: false },
    execArgv: [
      `--import=${new URL('test/helpers/source-loader.js', import.meta.url)}`,
      '--enable-source-maps',
      // A worker runs many functions briefly. With inlining, half of its processor time goes on optimising them.
      '--no-turbo-inlining',
      // The other workers have the other cores.
      '--single-threaded-gc',
    ],
    // React as it is in the bundle.
    env: { NODE_ENV: 'production' },
  },
};
