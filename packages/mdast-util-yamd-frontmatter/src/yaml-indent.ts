/** The dashes and the key that start a line, with an anchor or a tag after them, and the first character of the value. */
const lineStart = /( *(?:- +)*)((?:"[^"\n]*"|'[^'\n]*'|[^\s"'[{#][^\n]*?):(?!\S)[ \t]*)?(?:[&!]\S*[ \t]+){0,2}(.?)/y
const inFlow = /(?<=^|[[{,:\s])(?:"(?:\\[\s\S]|[^"\\])*"|'(?:''|[^'])*')|(?<=\s)#.*|[[\]{}]/g
const quoted = /"(?:\\[\s\S]|[^"\\])*"|'(?:''|[^'])*'/y

/** Indents the further lines of each flow collection and quoted value. YAML asks for that, and gray-matter does not. */
export function indentContinuations(text: string): string {
  let result = ''
  /** Lines that are indented further than this are part of a value that has no brackets or quotes. */
  let valueIndent = Infinity

  for (let start = 0; start < text.length; ) {
    lineStart.lastIndex = start
    const [head = '', prefix = '', key, first = ''] = lineStart.exec(text) ?? []
    const indent = /^ */.exec(prefix)?.[0].length ?? 0
    let end = start

    if (head.trim() && indent <= valueIndent) {
      const isEnclosed = /["'[{]/.test(first)
      valueIndent = isEnclosed || first === '' || first === '#' ? Infinity : key ? prefix.length : indent
      if (isEnclosed) end = enclosedEnd(text, start + head.length - 1)
      if (end === -1) return result + text.slice(start)
    }

    const next = text.indexOf('\n', end) + 1 || text.length
    result +=
      text.slice(start, end).replaceAll('\n', `\n ${' '.repeat(Math.min(prefix.length, 200))}`) + text.slice(end, next)
    start = next
  }
  return result
}

/** The end of the quoted value or flow collection that opens at `start`, or -1. */
export function enclosedEnd(text: string, start: number): number {
  quoted.lastIndex = inFlow.lastIndex = start
  if (/["']/.test(text.charAt(start))) return quoted.test(text) ? quoted.lastIndex : -1

  for (let depth = 0, match = inFlow.exec(text); match; match = inFlow.exec(text)) {
    if (match[0] === '[' || match[0] === '{') depth++
    else if ((match[0] === ']' || match[0] === '}') && --depth === 0) return inFlow.lastIndex
  }
  return -1
}
