import type { InlineConfig } from 'vite';

/** Keeps Vite from reading any configuration that lies around, and from printing. */
export const SEALED_VITE: InlineConfig = {
  configFile: false,
  envDir: false,
  publicDir: false,
  mode: 'production',
  logLevel: 'silent',
  css: { postcss: {} },
};
