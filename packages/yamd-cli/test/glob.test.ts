import {posix, win32} from 'node:path'
import {expect, test} from 'vitest'
import {splitGlob} from '../src/glob.ts'

test.each([
  [win32, '\\\\server\\share\\docs\\**\\*.md', '\\\\server\\share\\docs', '**/*.md'],
  [win32, '//server/share/*.md', '//server/share/', '*.md'],
  [win32, '\\\\?\\C:\\docs\\*.md', '\\\\?\\C:\\docs', '*.md'],
  [win32, 'C:\\*.md', 'C:\\', '*.md'],
  [posix, '/docs/*/a.md', '/docs', '*/a.md'],
  [posix, '*.md', '', '*.md']
])('the root of a glob stays whole (%#)', (platform, glob, folder, pattern) => {
  expect(splitGlob(glob, () => false, platform)).toEqual({folder, pattern})
})
