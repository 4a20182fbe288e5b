// The released commits, each with the tests of its own that may fail today, as they expect a result that was wrong.

export const releases = {
  '31cac27': {},
  efb7d8d: {}
}
