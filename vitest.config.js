import { defineConfig } from 'vitest/config';

// Many tests start real programs, which a busy machine slows down.
export default defineConfig({ test: { include: ['test/**/*.test.js'], testTimeout: 120_000 } });
