// Word processors and input methods put no-break and ideographic spaces where people mean a space.

/** The characters that count as a space in our syntax. */
export const spaces = ' \t\u00a0\u2007\u202f\u3000'

/** Editors for right-to-left text add these, unseen, after a bracket. */
export const directionMarks = '\u061c\u200e\u200f'

export function isSpace(character: string | undefined): boolean {
  return character !== undefined && character !== '' && spaces.includes(character)
}

export function skipSpace(text: string, start: number): number {
  let index = start
  while (isSpace(text[index])) index++
  return index
}

/** Where the spaces that end at `end` start. */
export function spaceBefore(text: string, end: number): number {
  let index = end
  while (isSpace(text[index - 1])) index--
  return index
}

/** The same, for spaces and direction marks. */
export function blankBefore(text: string, end: number): number {
  let index = end
  while (index > 0 && (spaces + directionMarks).includes(text.charAt(index - 1))) index--
  return index
}

/** The codes of the spaces that micromark does not skip at the start of a line. */
export const wideSpaceCodes: number[] = [...spaces.slice(2)].map((space) => space.charCodeAt(0))
