import {
  isSpace,
  isUnfinishedList,
  type ListRules,
  mayEndBlock,
  readList,
  readListLine,
  readReference,
  skipSpace,
  spaceBefore
} from 'micromark-extension-yamd-attributes/internal'
import {isData} from './data.js'

/** Where a piece of text stands. */
export interface Surroundings {
  /** The type of the node that a list at the end of the block would belong to. */
  ownerType: string
  afterElement: boolean
  startsBlock: boolean
  startsLine: boolean
  /** Whether more follows on the line where the text ends. */
  goesOn: boolean
  /** Whether the block would take the list written as `source`, if that ended it. */
  takesEnd: (source: string) => boolean
}

/** Whether each line of `value` holds only braces that are data. A cell may hold one pair of them. */
export function isOnlyData(value: string, inCell: boolean, rules: ListRules): boolean {
  if (!value.startsWith('{')) return false
  return asWritten(value)
    .split(/\r\n?|\n/)
    .every((line) => {
      const lists = readListLine(line, 0, rules)
      if (!lists || (inCell && lists.length > 1)) return false
      return lists.every(({start, end, items}) => isData({source: line.slice(start, end), items}))
    })
}

/** The places of the brackets in `value` that would be read as the start of a list, and so need a backslash. */
export function findLookalikes(value: string, around: Surroundings, rules: ListRules): number[] {
  const text = asWritten(value)
  const endRules = {...rules, endsHeading: around.ownerType === 'heading'}
  const unfinished = (index: number): boolean => around.goesOn && isUnfinishedList(text, index, rules)
  return [...text.matchAll(/[{<]/g)].map((match) => match.index).filter(isLookalike)

  function isLookalike(index: number): boolean {
    const before = text.charAt(index - 1)
    if (before === '$' && text[index] === '{') return false
    if (index === 0 && around.startsBlock && rules.syntax !== 'angles' && mayBeReference()) return true
    const indent = spaceBefore(text, index)
    if ((indent === 0 ? around.startsLine : /[\r\n]/.test(text.charAt(indent - 1))) && fillsLine(index)) return true

    if (index === 0 && around.afterElement && (readList(text, index, rules) || unfinished(index))) return true
    const list = readList(text, index, endRules)
    const setOff = index === 0 ? around.startsBlock : isSpace(before)
    if (!list) return unfinished(index) && around.takesEnd(text.slice(index))
    // After another list, this one may be the last of a run.
    const mayEnd = /[}>]/.test(before) || mayEndBlock(list, text[index], setOff, around.ownerType)
    return list.end === text.length && !around.goesOn && mayEnd && around.takesEnd(text.slice(index))
  }

  /** What follows on the line may finish a name or a quoted value. */
  function mayBeReference(): boolean {
    return (around.goesOn ? ['', 'a', '"', "'"] : ['']).some((ending) => readReference(text + ending, 0, rules))
  }

  function fillsLine(start: number): boolean {
    let index = start
    for (let list = readList(text, index, rules); list; list = readList(text, index, rules)) {
      index = skipSpace(text, list.end)
    }
    return unfinished(index) || (index > start && /^[\r\n]?$/.test(text.charAt(index)))
  }
}

/** Some characters are written with a backslash anyway, which makes them ordinary characters. */
function asWritten(value: string): string {
  return value.replace(/\\|<(?=[!/?A-Za-z])/g, '/')
}
