// A generator feeds an Int16Array.
function* entries(pattern: string) {
  let beforeRun = -1;
  for (let i = 0; i < pattern.length; i++) {
    if (pattern[i] !== pattern[beforeRun + 1]) beforeRun = i - 1;
    yield beforeRun;
  }
}

export function preProcUltDif(pattern: string) {
  return Int16Array.from(entries(pattern));
}
