import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/slurm/*.test.ts'], testTimeout: 180_000 } });
