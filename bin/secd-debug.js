#!/usr/bin/env node
if (/^(run|trace|compile|derive|check|compare|exercise|grade|test)$/.test(process.argv[2]))
  require('../dist/subcommands.cjs');
else import('../dist/main.js');
