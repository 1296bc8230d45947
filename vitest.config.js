import { defineConfig } from 'vitest/config';

// Many tests start real programs, and some hooks remove whole installs, which a busy machine slows down.
export default defineConfig({ test: { include: ['test/**/*.test.js'], testTimeout: 120_000, hookTimeout: 120_000 } });
