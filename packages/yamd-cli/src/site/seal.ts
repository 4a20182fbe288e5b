// A site's page carries a checksum of itself, so a later build can tell it from one that a person wrote or edited.

import {createHash} from 'node:crypto'

const sealLine = /<meta name="generator" content="yamd ([\da-f]{16})">\n/
const skipLink = '<a class="site-skip" href="#yamd-content">'

export function seal(page: string): string {
  return page.replace('<title>', `<meta name="generator" content="yamd ${checksum(page)}">\n$&`)
}

/** Whether `page` is as a build wrote it. */
export function hasIntactSeal(page: string): boolean {
  const text = withLf(page)
  return sealLine.exec(text)?.[1] === checksum(text.replace(sealLine, ''))
}

/** Whether `page` is from a site that was built by a version without seals. */
export function isUnsealedPage(page: string): boolean {
  return page.includes(skipLink) && !sealLine.test(withLf(page))
}

function checksum(page: string): string {
  return createHash('sha256').update(withLf(page)).digest('hex').slice(0, 16)
}

/** Git may change the line ends of a site that is committed. */
function withLf(text: string): string {
  return text.replaceAll('\r\n', '\n')
}
