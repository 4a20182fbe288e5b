import {defaultClientConditions, defineConfig} from 'vite'

export default defineConfig({
  // A page that the manual lacks gives a 404, not the playground.
  appType: 'mpa',
  base: './',
  // The largest files are grammars, which load only for code in their language.
  build: {chunkSizeWarningLimit: 1000},
  preview: {host: 'localhost'},
  // Without `worker`, micromark decodes character references with the DOM, which a worker lacks.
  resolve: {conditions: ['worker', ...defaultClientConditions]},
  // The default format would put every grammar into the worker's one file.
  worker: {format: 'es'}
})
