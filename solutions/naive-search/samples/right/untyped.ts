// Plain JavaScript, without a type in sight.
// advice: type
export function naiveSearch(pattern, text) {
  const starts = [];
  for (let s = 0; s <= text.length - pattern.length; s++) {
    if (matchesAt(text, pattern, s)) starts.push(s);
  }
  return starts.length;
}

function matchesAt(haystack, needle, offset) {
  for (let j = needle.length - 1; j >= 0; j--) {
    if (haystack[offset + j] !== needle[j]) return false;
  }
  return true;
}
