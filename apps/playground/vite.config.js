import { defaultClientConditions, defineConfig } from 'vite';
import { exampleData } from './plugins/example-data.js';

export default defineConfig({
  // The page works from any folder of any static host.
  base: './',
  plugins: [exampleData()],
  resolve: { conditions: ['hushql-source', ...defaultClientConditions] },
  worker: { format: 'es' },
  server: { host: '127.0.0.1' },
  build: { assetsInlineLimit: 0, reportCompressedSize: false, chunkSizeWarningLimit: 1500 },
});
