import type {Element} from 'hast'
import type {VFile} from 'vfile'
import {source} from '../report.js'

const urlProperties = ['action', 'cite', 'href', 'longDesc', 'src', 'srcSet']

/** Remove and report an element's URLs that can run code. */
export function removeUnsafeUrls({tagName, properties, position}: Element, file: VFile): undefined {
  for (const name of urlProperties) {
    if (!properties[name]) continue

    const value = String(properties[name])
    const isImage = name === 'srcSet' || (name === 'src' && tagName === 'img')
    const urls = name === 'srcSet' ? value.split(',') : [value]
    const scheme = urls.map((url) => findUnsafeScheme(url, isImage)).find(Boolean)

    if (scheme) {
      delete properties[name]
      file.message(`Removed a \`${scheme}\` URL, which can run code`, {place: position, ruleId: 'unsafe-url', source})
    }
  }
}

function findUnsafeScheme(url: string, isImage: boolean): string | undefined {
  // A browser skips spaces and control characters before a URL, and tabs and line ends inside it.
  const read = url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase()
  if (isImage && read.startsWith('data:image/')) return undefined
  return /^(?:javascript|vbscript|data):/.exec(read)?.[0]
}
