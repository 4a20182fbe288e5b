/** The scheme of `url`, with its colon, if it can run code. The source of an image may be a `data:image/` URL. */
export function unsafeSchemeOf(url: string, isImage: boolean): string | undefined {
  // A browser skips spaces and control characters before a URL, and tabs and line ends inside it.
  const read = url.replace(/^[\0- ]+|[\t\n\r]/g, '').toLowerCase()
  if (isImage && read.startsWith('data:image/')) return undefined
  return /^(?:javascript|vbscript|data):/.exec(read)?.[0]
}
