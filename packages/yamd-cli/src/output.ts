/** Write text and a final line end to standard output. A reader that left early (`| head`) is no error. */
export function print(text: string): Promise<undefined> {
  return printExactly(text.endsWith('\n') ? text : `${text}\n`)
}

/** Write lines that quote documents to standard output. */
export async function printLines(lines: string[]): Promise<undefined> {
  if (lines.length > 0) await print(lines.map(escapeControls).join('\n'))
}

export async function printExactly(value: string | Uint8Array): Promise<undefined> {
  const error = await write(process.stdout, value)
  if (error && error.code !== 'EPIPE') throw new Error(`Cannot write the output: ${error.message}`)
}

/** Write lines to standard error. If that fails, there is nowhere left to say so. */
export async function printError(lines: string[]): Promise<undefined> {
  if (lines.length > 0) await write(process.stderr, lines.map((line) => `${escapeControls(line)}\n`).join(''))
}

/** Messages quote the document, which must not be able to steer a terminal or forge a line. */
function escapeControls(line: string): string {
  return line.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)
}

function write(
  stream: NodeJS.WriteStream,
  value: string | Uint8Array
): Promise<NodeJS.ErrnoException | null | undefined> {
  return new Promise((resolve) => {
    // The callback gets the error too, but an event with no listener would end the process.
    if (stream.listenerCount('error') === 0) stream.on('error', () => {})
    stream.write(value, resolve)
  })
}
