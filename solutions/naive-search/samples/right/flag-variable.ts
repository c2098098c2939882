// A flag ends the inner loop, and there are no semicolons.
export function naiveSearch(p: string, t: string) {
	var result = 0
	for (var i = 0; i <= t.length - p.length; i = i + 1) {
		var ok = true
		for (var j = p.length - 1; ok && j > -1; j = j - 1) {
			if (t.charCodeAt(i + j) - p.charCodeAt(j) != 0) ok = false
		}
		if (ok == true) result = result + 1
	}
	return result
}
