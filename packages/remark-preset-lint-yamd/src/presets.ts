import remarkLint from 'remark-lint'
import blockquoteIndentation from 'remark-lint-blockquote-indentation'
import codeBlockStyle from 'remark-lint-code-block-style'
import emphasisMarker from 'remark-lint-emphasis-marker'
import fencedCodeMarker from 'remark-lint-fenced-code-marker'
import headingStyle from 'remark-lint-heading-style'
import listItemBulletIndent from 'remark-lint-list-item-bullet-indent'
import listItemContentIndent from 'remark-lint-list-item-content-indent'
import listItemIndent from 'remark-lint-list-item-indent'
import noHiddenTableCell from 'remark-lint-no-hidden-table-cell'
import orderedListMarkerStyle from 'remark-lint-ordered-list-marker-style'
import ruleStyle from 'remark-lint-rule-style'
import strongMarker from 'remark-lint-strong-marker'
import unorderedListMarkerStyle from 'remark-lint-unordered-list-marker-style'
import type {PluggableList, Preset} from 'unified'
import {alignedLines, alignedLinesOrTasks} from './aligned-lines.js'
import {excuseUnavoidable} from './excuses.js'
import {flavorNeeded} from './flavor-needed.js'
import {formatterDamage} from './formatter-damage.js'
import {asteriskRun, fullWidthMarker, strayClosingLine} from './lookalikes.js'
import {misplacedFrontmatter} from './misplaced-frontmatter.js'
import {missingId} from './missing-id.js'
import {type Style, toSpellings} from './style.js'
import {unreadList} from './unread-list.js'
import {codeSpanOverItem, markdownHabit, trailingSpace} from './yamd.js'

const likelyMistakes = [
  remarkLint,
  unreadList,
  missingId,
  misplacedFrontmatter,
  flavorNeeded,
  fullWidthMarker,
  strayClosingLine,
  codeSpanOverItem,
  markdownHabit,
  trailingSpace,
  formatterDamage,
  noHiddenTableCell
]

/** Reports likely mistakes. Use it after `remarkYamd`. */
export const recommended: Preset = {plugins: likelyMistakes}

/** Also holds markdown to one spelling for each thing. Its settings make remark-stringify write that spelling. */
export const strict: Preset = strictWith({})

/** The preset `strict`, for a team's own spellings. */
export function strictWith(style: Style): Preset {
  const spellings = toSpellings('remark-preset-lint-yamd', style)
  const {bullet, emphasis, strong, rule} = spellings
  // remark-stringify has one marker for all rules, and in a tight item dashes would underline the text above.
  const writtenRule = rule === '___' ? '_' : '*'
  const fencedCode: PluggableList = [[codeBlockStyle, 'fenced']]
  const listIndents: PluggableList = [[listItemIndent, 'one'], listItemBulletIndent, listItemContentIndent]

  return {
    plugins: [
      ...likelyMistakes,
      [headingStyle, 'atx'],
      [unorderedListMarkerStyle, bullet],
      [orderedListMarkerStyle, '.'],
      [emphasisMarker, emphasis],
      [strongMarker, strong],
      ...(spellings.codeBlock === 'any' ? [] : fencedCode),
      [fencedCodeMarker, '`'],
      [ruleStyle, rule],
      [blockquoteIndentation, 2],
      ...(spellings.listIndent === 'any' ? [] : listIndents),
      spellings.listIndent === 'any' ? alignedLinesOrTasks : alignedLines,
      asteriskRun,
      [excuseUnavoidable, spellings]
    ],
    settings: {bullet, emphasis, strong, rule: writtenRule, fence: '`', listItemIndent: 'one'} as Preset['settings']
  }
}
