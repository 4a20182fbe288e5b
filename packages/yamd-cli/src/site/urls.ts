import type {Root} from 'hast'
import {walkHtml} from '../walk-html.js'

const tag = /<!--[\s\S]*?-->|<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>/gi
const attribute = /(\s([^\s=]+)\s*=\s*)(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g
const urlAttribute = /^(href|poster|src|srcset)$/i

/** Replace each URL in a page with what `change` gives for it. */
export function changeUrls(tree: Root, change: (url: string, place: Root['position']) => string): undefined {
  let place: Root['position']
  const changeUrl = (url: string): string => change(url, place)
  const changeValue = (name: string, value: string): string =>
    name.toLowerCase() === 'srcset' ? value.replace(/(?<=^\s*|,\s*)[^\s,]+/g, changeUrl) : changeUrl(value)

  walkHtml(tree, (node) => {
    place = node.position ?? place
    if (node.type === 'element') {
      for (const [name, value] of Object.entries(node.properties)) {
        if (!urlAttribute.test(name)) continue
        if (typeof value === 'string') node.properties[name] = changeValue(name, value)
        else if (Array.isArray(value)) node.properties[name] = value.map((item) => changeValue(name, String(item)))
      }
    } else if (node.type === 'raw') {
      // With `--unsafe`, raw HTML is never parsed, and has to stay as it was written.
      node.value = node.value.replace(tag, (source) => (source.startsWith('<!') ? source : changeTag(source)))
    }
  })

  function changeTag(source: string): string {
    return source.replace(attribute, (whole, start: string, name: string, ...values: (string | undefined)[]) => {
      const value = values[0] ?? values[1] ?? values[2]
      if (!value || !urlAttribute.test(name)) return whole
      return start + whole.slice(start.length).replace(value, () => changeValue(name, value))
    })
  }
}
