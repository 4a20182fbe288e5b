// Checks for options. A mistake in one throws at once, and names the option.

export interface Rule {
  expected: string
  test: (value: unknown) => boolean
  /** The rules for the fields, if the value is an object of options itself. */
  fields?: Shape
}

export type Shape = Record<string, Rule>

export const boolean: Rule = is('`true` or `false`', (value) => typeof value === 'boolean')
export const string: Rule = is('a string', (value) => typeof value === 'string')
export const strings: Rule = is('a list of strings', (value) => Array.isArray(value) && value.every(string.test))
export const callable: Rule = is('a function', (value) => typeof value === 'function')

export function is(expected: string, test: Rule['test']): Rule {
  return {expected, test}
}

export function oneOf(...words: string[]): Rule {
  return is(words.map((word) => `'${word}'`).join(' or '), (value) => words.includes(value as string))
}

export function integer(min: number, max: number): Rule {
  const test = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= min && Number(value) <= max
  return is(`a whole number from ${min} to ${max}`, test)
}

/** Something that can be turned on, turned off or configured. */
export function feature(fields: Shape): Rule {
  return {expected: '`true`, `false` or an object', test: (value) => boolean.test(value) || isRecord(value), fields}
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Returns a copy of `options` without the fields that are `null` or `undefined`. */
export function checkOptions<Options>(
  owner: string,
  options: Options | null | undefined,
  shape: Shape
): Partial<Options> {
  const given = options ?? {}
  if (!isRecord(given)) throw new TypeError(`${owner}: expected an object of options, not ${show(given)}`)
  return check(given, shape, '') as Partial<Options>

  function check(values: Record<string, unknown>, fields: Shape, path: string): Record<string, unknown> {
    const result: Record<string, unknown> = {}
    for (const [key, value] of Object.entries(values)) {
      const rule = Object.hasOwn(fields, key) ? fields[key] : undefined
      const name = `\`${path}${key}\``
      if (!rule)
        throw new TypeError(`${owner}: unknown option ${name}; expected one of ${Object.keys(fields).join(', ')}`)
      if (value === undefined || value === null) continue
      if (!rule.test(value))
        throw new TypeError(`${owner}: option ${name} must be ${rule.expected}, not ${show(value)}`)
      result[key] = rule.fields && isRecord(value) ? check(value, rule.fields, `${path}${key}.`) : value
    }
    return result
  }
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (typeof value === 'object') return Array.isArray(value) ? 'that list' : 'that object'
  return `\`${typeof value === 'string' ? JSON.stringify(value) : String(value)}\``
}
