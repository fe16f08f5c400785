export default {
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/helpers/temporary-folder.js',
    testTimeout: 60_000,
    maxWorkers: 3,
    // The source is then loaded, and warms up, once for each worker and not once for each file.
    isolate: false,
  },
};
