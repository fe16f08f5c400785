#!/usr/bin/env node
require('./cached.js').runBundle();
