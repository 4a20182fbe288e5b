import type {RootContent} from 'mdast'
import type {NativeHints} from 'yamd-feature'
import {toNode} from './node.js'
import {type FrontmatterOptions, Scan} from './scan.js'

export function frontmatterForNative(options: FrontmatterOptions): NativeHints {
  return {needsFile, needsBlock: () => false, readHead}

  /** Whether an opening `---` is a rule, and whether that gets a warning, depends on all the lines under it. */
  function needsFile(text: string): boolean {
    return /^\s+(?:---|\+\+\+|<!--\*)/.test(text) || (text.startsWith('---') && !readHead(text))
  }

  function readHead(text: string): RootContent | undefined {
    const scan = new Scan(options, false)
    const lines: RegExpExecArray[] = []
    for (const line of text.matchAll(/([^\r\n]*)(?:\r\n?|\n)|([^\r\n]+)/g)) {
      lines.push(line)
      if (!scan.line(contentOf(line))) break
    }

    const last = lines[scan.size - 1]
    if (!last) return
    const {length} = contentOf(last)
    const end = {line: scan.size, column: length + 1, offset: last.index + length}
    return {...toNode(text.slice(0, end.offset)), position: {start: {line: 1, column: 1, offset: 0}, end}}
  }
}

function contentOf([, ended, last = '']: RegExpExecArray): string {
  return ended ?? last
}
