import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import yamd from 'astro-yamd'

export default defineConfig({
  integrations: [mdx(), yamd()],
  markdown: {shikiConfig: {theme: 'github-light-high-contrast'}}
})
