import type {VFile} from 'vfile'
import {findHead, namesLanguage} from 'yamd-format/internal'
import {source} from '../report.js'

/**
 * Takes the front matter that the writers would spoil out of `file`, and gives it as the result needs it. Empty lines
 * stay behind, so that messages keep their places.
 */
export function takeHead(file: VFile, to: 'markdown' | 'yamd'): string {
  const text = String(file)
  const found = findHead(text)
  // The writers know `+++`.
  if (!found?.isCertain || /^\s*\+/.test(text)) return ''
  const head = text.slice(0, found.end)
  file.value = head.replace(/[^\n]/g, '') + text.slice(found.end)
  if (to === 'markdown' || !namesLanguage(head)) return head

  // YAMD's fences are bare, and hold YAML, of which JSON is a part.
  const asYaml = /^\s*---[ \t]*(?:ya?ml|json)[ \t]*(?=\n)/i
  if (asYaml.test(head)) return head.replace(asYaml, '---').replace(/.*$/, '---')
  const reason =
    'YAMD reads only YAML as front matter, so this is copied as it is: rewrite it, or keep this file in markdown'
  file.message(reason, {place: {line: 1, column: 1}, ruleId: 'yamd-unsupported', source})
  return head
}
