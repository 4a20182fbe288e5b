/** Any quote of a family closes any other, as autocorrection often turns a curly one the wrong way. */
const families = ['"', "'", '“”„', '‘’‚']

/** The end of the quoted text at `start`. It is `start` if no quote is there, and -1 if that is not closed on its line. */
export function quoteEnd(text: string, start: number): number {
  const closers = start < text.length && families.find((quotes) => quotes.includes(text.charAt(start)))
  if (!closers) return start

  for (let index = start + 1; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '\n' || character === '\r') break
    if (character === '\\' && /[\\"']/.test(text.charAt(index + 1))) index++
    else if (closers.includes(character) && !isApostrophe(text, index)) return index + 1
  }
  return -1
}

function isApostrophe(text: string, index: number): boolean {
  return text[index] === '’' && /^\p{L}.\p{L}$/u.test(text.slice(index - 1, index + 2))
}
