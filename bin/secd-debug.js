#!/usr/bin/env node
const args = process.argv.slice(2);
const isSubcommand = /^(run|trace|compile|derive|check|compare|exercise|grade|test)$/.test(args[0]);
// After another flag `--batch` may be its value, and after `--` a file. The whole bundle is right in every case.
const isBatch = args.some((word, at) => /^--(batch|json)$/.test(word) && !args[at - 1]?.startsWith('-'));

if (isSubcommand || (isBatch && !args.includes('--'))) require('./cached.js').runBundle();
else import('../dist/main.js');
