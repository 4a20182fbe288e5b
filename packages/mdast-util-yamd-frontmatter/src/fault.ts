/** A fault, at a line and column of the front matter's own text. */
export class MatterError extends Error {
  readonly line: number
  readonly column: number

  constructor(reason: string, line = 1, column = 1) {
    super(reason)
    this.line = line
    this.column = column
  }
}

export function faultAt(text: string, offset: number, reason: string): MatterError {
  const lines = text.slice(0, offset).split('\n')
  return new MatterError(reason, lines.length, (lines.at(-1)?.length ?? 0) + 1)
}
