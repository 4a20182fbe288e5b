import {type Rule, rule} from './source.js'

const before =
  /(?:\s|[\u200b\ufeff]|\[[^\]\r\n]+\]: (?:#|<>).*|<!--(?:(?!-->)[\s\S])*-->|\{\/\*(?:(?!\*\/)[\s\S])*\*\/\})*/y
const matter =
  /(---|\+\+\+)(?:[ \t]*(?:ya?ml|toml))?[ \t]*[\r\n]\s*(?:#.*\s+)*["']?[\w$.-]+["']?(?::\s|[ \t]*=)[\s\S]*?^\s*\1\s*$/imy

/** Front matter that is not read, as something comes before it. */
export const misplacedFrontmatter: Rule = rule('misplaced-frontmatter', ({tree, text, report}) => {
  if (['toml', 'yaml'].includes(tree.children[0]?.type ?? '')) return
  before.lastIndex = 0
  const lead = before.exec(text)?.[0] ?? ''
  matter.lastIndex = lead.length
  if (lead === '' || !matter.test(text)) return

  const remedy = /[^\s\u200b]/.test(lead) ? 'move the comment below it' : 'remove the white space before it'
  report(`This front matter shows as text, as it does not start the file: ${remedy}`, [lead.length, lead.length + 3])
})
