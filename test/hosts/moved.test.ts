// A real VitePress guide, moved to Starlight. Its pages belong to others, so `VITEPRESS_PAGES` names their folder.

import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {config, contentOf, createSite, docsCollection, linksIn, page, starlight} from './site.ts'

const folder = process.env.VITEPRESS_PAGES

test.runIf(folder)('no `:::` is left, and each link between its pages arrives', () => {
  const names = readdirSync(folder).map((name) => name.replace(/\.md$/, ''))
  const bodyOf = (name) => readFileSync(join(folder, `${name}.md`), 'utf8').replace(/^---\n.*?\n---\n/s, '')
  const site = createSite({
    ...docsCollection,
    ...config(`integrations: [${starlight}, yamd({flavor: 'vitepress'})]`),
    ...Object.fromEntries(names.map((name) => [`src/content/docs/guide/${name}.md`, page(bodyOf(name))]))
  })
  site.build()
  const pages = new Map(names.map((name) => [`/guide/${name}/`, contentOf(site.read(`guide/${name}/index.html`))]))
  const links = [...pages].flatMap(([path, html]) => linksIn(html).map((href) => new URL(href, `http://site${path}`)))
  // Links to the rest of the site climb out of the folder, and so end up one level below it.
  const inner = links.filter(({host, pathname}) => host === 'site' && /^\/guide\/(?!reference\/)/.test(pathname))
  const arrives = ({pathname, hash}) => pages.get(pathname)?.includes(hash ? `id="${hash.slice(1)}"` : '')

  expect(
    [...pages].filter(([, html]) => /:::/.test(html.replace(/<(code|button)[ >].*?<\/\1>/gs, ''))).map(([path]) => path)
  ).toEqual([])
  expect(inner.length).toBeGreaterThan(names.length)
  expect(inner.filter((link) => !arrives(link)).map(String)).toEqual([])
})
