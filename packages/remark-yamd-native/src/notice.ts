const said = new Set<string>()

/** Prints each reason once in a process, as hosts make many processors. The result is right, so no file gets a message. */
export function sayItIsOff(reason: string): undefined {
  if (said.has(reason)) return
  said.add(reason)
  console.warn(`remark-yamd-native: ${reason}. The result is the same without it, but slower.`)
}
