import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import yamd from 'astro-yamd'

export default defineConfig({
  integrations: [
    starlight({
      title: 'Rye',
      locales: {root: {label: 'English', lang: 'en'}, fr: {label: 'Français'}}
    }),
    yamd({flavor: 'vitepress', report: 'strict'})
  ]
})
