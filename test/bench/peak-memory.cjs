// Loaded before a program, to report its peak resident memory in KiB on standard error.
process.on('exit', () => process.getBuiltinModule('node:fs').writeSync(2, String(process.resourceUsage().maxRSS)));
