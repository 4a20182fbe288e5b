import {defaultClientConditions, defineConfig} from 'vite'

export default defineConfig({
  base: './',
  preview: {host: 'localhost'},
  // Without `worker`, micromark decodes character references with the DOM, which a worker lacks.
  resolve: {conditions: ['worker', ...defaultClientConditions]}
})
