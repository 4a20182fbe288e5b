import type {Message} from 'yamd-feature'
import type {Frontmatter} from './read.js'

/** The part of https://standardschema.dev that is used here. */
export interface StandardSchema {
  readonly '~standard': {readonly validate: (value: unknown) => Promise<Result> | Result}
}

interface Result {
  readonly issues?: readonly Issue[] | undefined
}

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | {readonly key: PropertyKey})[] | undefined
}

export function isStandardSchema(value: unknown): boolean {
  return typeof (value as Partial<StandardSchema>)['~standard']?.validate === 'function'
}

export function checkMatter(
  schema: StandardSchema,
  matter: unknown,
  placeOf: Frontmatter['placeOf'] | undefined
): Message[] | Promise<Message[]> {
  const result = schema['~standard'].validate(matter)
  return result instanceof Promise ? result.then(toMessages) : toMessages(result)

  function toMessages({issues = []}: Result): Message[] {
    return issues.map(({message, path = []}) => {
      const keys = path.map((step) => (typeof step === 'object' ? step.key : step))
      const what = keys.length > 0 ? `\`${keys.map(String).join('.')}\` in the front matter` : 'the front matter'
      return {
        ruleId: 'frontmatter-schema',
        reason: `Change ${what} to fit the schema: ${message}`,
        place: placeOf?.(...keys)
      }
    })
  }
}
