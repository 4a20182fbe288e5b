import type {Root} from 'mdast'

/** Whether `tree` was read from YAMD. */
export function isYamdTree({data}: Root): boolean {
  return data !== undefined && 'dialect' in data && data.dialect === 'yamd'
}
