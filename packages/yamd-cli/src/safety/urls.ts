import type {Element} from 'hast'
import {unsafeSchemeOf} from 'mdast-util-yamd-attributes/internal'
import type {VFile} from 'vfile'
import {source, unsafeAdvice} from '../report.js'

const urlProperties = ['action', 'cite', 'href', 'longDesc', 'src', 'srcSet']

/** Remove and report an element's URLs that can run code. */
export function removeUnsafeUrls({tagName, properties, position}: Element, file: VFile): undefined {
  for (const name of urlProperties) {
    if (!properties[name]) continue

    const value = String(properties[name])
    const isImage = name === 'srcSet' || (name === 'src' && tagName === 'img')
    const urls = name === 'srcSet' ? value.split(',') : [value]
    const scheme = urls.map((url) => unsafeSchemeOf(url, isImage)).find(Boolean)

    if (scheme) {
      delete properties[name]
      file.message(`Removed a \`${scheme}\` URL, which can run code${unsafeAdvice}`, {
        place: position,
        ruleId: 'unsafe-url',
        source
      })
    }
  }
}
