// `node scripts/check-links.js folder` checks that each relative `href` and `src` in a built site leads to a file of the
// site, and that each `#id` is on its page. Links to other sites are not followed.
import {readdirSync, readFileSync, statSync} from 'node:fs'
import {join, sep} from 'node:path'
import {parse} from 'parse5'

const site = process.argv[2]
// The site may be served from any path, so a link must not climb out of this one, nor start from the server's root.
const base = 'file:///site/'

const files = readdirSync(site, {recursive: true})
  .filter((path) => statSync(join(site, path)).isFile())
  .map((path) => path.replaceAll(sep, '/'))
  .sort()
const pages = new Map(files.filter((path) => path.endsWith('.html')).map((path) => [path, readPage(path)]))
const links = [...pages].flatMap(([page, {urls}]) => urls.map((url) => ({page, url, fault: faultOf(url, page)})))
const dead = links.filter(({fault}) => fault)

for (const {page, url, fault} of dead) console.error(`${page}: \`${url}\` ${fault}`)
console.log(`Links: ${links.length}, pages: ${pages.size}, dead links: ${dead.length}`)
if (dead.length > 0 || pages.size === 0) process.exitCode = 1

function readPage(path) {
  const attributes = attributesOf(parse(readFileSync(join(site, path), 'utf8')))
  const valuesOf = (...names) => attributes.filter(({name}) => names.includes(name)).map(({value}) => value)
  return {ids: new Set(valuesOf('id')), urls: valuesOf('href', 'src').filter((url) => !isExternal(url))}
}

function attributesOf({attrs = [], childNodes = []}) {
  return [...attrs, ...childNodes.flatMap(attributesOf)]
}

function isExternal(url) {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url)
}

function faultOf(url, page) {
  const {href, hash} = new URL(url, base + page)
  if (url.startsWith('/') || !href.startsWith(base)) return 'leaves the site'
  const path = decodeURIComponent(href.slice(base.length).replace(/[?#].*/, '')).replace(/(?<=^|\/)$/, 'index.html')
  if (!files.includes(path)) return 'leads to no file'
  if (hash && pages.has(path) && !pages.get(path).ids.has(decodeURIComponent(hash.slice(1)))) return 'leads to no id'
}
