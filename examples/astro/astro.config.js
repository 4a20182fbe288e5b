import {unified} from '@astrojs/markdown-remark'
import mdx from '@astrojs/mdx'
import {defineConfig} from 'astro/config'
import rehypeYamd from 'rehype-yamd'
import remarkYamd from 'remark-yamd-native'

export default defineConfig({
  integrations: [mdx()],
  markdown: {
    // Astro's default processor runs no remark plugins. This one serves both `.md` and `.mdx`.
    processor: unified({remarkPlugins: [[remarkYamd, {report: 'throw'}]], rehypePlugins: [rehypeYamd]}),
    shikiConfig: {theme: 'github-light-high-contrast'}
  }
})
