import type {Rule} from './types.js'

const {raw} = String
const marker = {name: 'punctuation.definition.block.yamd'}
const kind = {name: 'entity.name.type.block.yamd'}
const lineStart = raw`(?:^|\G)[ \t]*`

/** Rules for the lines that open and close blocks in markdown and MDX, and for the other tools' spellings. */
export const blockRules: Rule[] = [
  {match: raw`${lineStart}(:{3,})[ \t]*([A-Za-z][\w-]*)?`, captures: {1: marker, 2: kind}},
  {match: raw`${lineStart}(!!!|\?\?\?\+?) +([\w-]+)(?=[\w -]*(?:"|$))`, captures: {1: marker, 2: kind}},
  {match: raw`${lineStart}(===[+!]{0,2})(?= +")`, captures: {1: marker}},
  {match: raw`(?<=>|> )(\[!)([\w-]+)(?:\|[^\[\]]*)?(\][-+]?)(?![(\[:])`, captures: {1: marker, 2: kind, 3: marker}},
  {match: raw`${lineStart}(\{: *toc *\})[ \t]*$`, captures: {1: {name: 'keyword.other.toc.yamd'}}},
  {
    match: raw`(?:<!--|\{/\*)[ \t]*(#\S+?)[ \t]*(?:-->|\*/\})[ \t]*$`,
    name: 'comment.block.id.yamd',
    captures: {1: {name: 'entity.other.attribute-name.id.yamd'}}
  }
]
