import {type DefaultTreeAdapterTypes, parse} from 'parse5'

const urlAttributes = new Set(['action', 'data', 'formaction', 'href', 'poster', 'src', 'xlink:href'])

/** The script elements, event handlers and script URLs that a browser finds in `html`. */
export function scriptsIn(html: string): string[] {
  return [...search(parse(html))]
}

function* search(parent: DefaultTreeAdapterTypes.ParentNode): Generator<string> {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue
    if (node.tagName === 'script') yield '<script>'

    for (const {name, value} of node.attrs) {
      const isScriptUrl = urlAttributes.has(name) && runsCode(value, node.tagName)
      if (isScriptUrl || name.startsWith('on') || name === 'srcdoc') yield `<${node.tagName} ${name}="${value}">`
    }

    yield* search('content' in node ? node.content : node)
  }
}

function runsCode(url: string, tagName: string): boolean {
  if (!URL.canParse(url)) return false
  const {protocol} = new URL(url)
  // What is shown as an image runs no script.
  return protocol === 'javascript:' || protocol === 'vbscript:' || (protocol === 'data:' && tagName !== 'img')
}
