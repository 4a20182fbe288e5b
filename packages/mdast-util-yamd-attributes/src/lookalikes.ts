import {
  isSpace,
  isUnfinishedList,
  type ListRules,
  mayEndBlock,
  readList,
  readReference,
  skipSpace,
  spaceBefore
} from 'micromark-extension-yamd-attributes/internal'

/** Where a piece of text stands. */
export interface Surroundings {
  afterElement: boolean
  startsBlock: boolean
  startsLine: boolean
  /** Whether more follows on the line where the text ends. */
  goesOn: boolean
  /** Whether the block would take the list written as `source`, if that ended it. */
  takesEnd: (source: string) => boolean
}

/** The places of the brackets in `value` that would be read as the start of a list, and so need a backslash. */
export function findLookalikes(value: string, around: Surroundings, rules: ListRules): number[] {
  // Such characters are written with a backslash anyway, which makes them ordinary characters.
  const text = value.replace(/\\|<(?=[!/?A-Za-z])/g, '/')
  const unfinished = (index: number): boolean => around.goesOn && isUnfinishedList(text, index, rules)
  return [...text.matchAll(/[{<]/g)].map((match) => match.index).filter(isLookalike)

  function isLookalike(index: number): boolean {
    const before = text.charAt(index - 1)
    if (index === 0 && around.startsBlock && rules.syntax !== 'angles' && mayBeReference()) return true
    const indent = spaceBefore(text, index)
    if ((indent === 0 ? around.startsLine : /[\r\n]/.test(text.charAt(indent - 1))) && fillsLine(index)) return true

    const list = readList(text, index, rules)
    if (index === 0 && around.afterElement) return list !== undefined || unfinished(index)
    const setOff = index === 0 ? around.startsBlock : isSpace(before)
    if (!list) return unfinished(index) && around.takesEnd(text.slice(index))
    // After another list, this one may be the last of a run.
    const mayEnd = /[}>]/.test(before) || mayEndBlock(list, text[index], setOff)
    return list.end === text.length && !around.goesOn && mayEnd && around.takesEnd(text.slice(index))
  }

  /** What follows on the line may finish a name or a quoted value. */
  function mayBeReference(): boolean {
    return (around.goesOn ? ['', 'a', '"', "'"] : ['']).some((ending) => readReference(text + ending, 0))
  }

  function fillsLine(start: number): boolean {
    let index = start
    for (let list = readList(text, index, rules); list; list = readList(text, index, rules)) {
      index = skipSpace(text, list.end)
    }
    return unfinished(index) || (index > start && /^[\r\n]?$/.test(text.charAt(index)))
  }
}
