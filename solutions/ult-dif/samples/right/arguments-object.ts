// Old-school JavaScript: a constructor function, a prototype, var and the arguments object.
// advice: type
import { preProcUltDif } from "../ult-dif-table/ult-dif-table";

function Matcher(pattern) {
  this.pattern = pattern;
  this.table = preProcUltDif(pattern);
}

Matcher.prototype.count = function () {
  var count = 0, s = 0, i;
  while (s <= arguments[0].length - this.pattern.length) {
    for (i = this.pattern.length - 1; i >= 0 && this.pattern[i] == arguments[0][s + i]; i--);
    if (i < 0) count++;
    s += i < 0 ? 1 : i - this.table[i];
  }
  return count;
};

export function BoyerMooreUltDif() {
  var matcher = new Matcher(arguments[0]);
  return matcher.count.apply(matcher, [arguments[1]]);
}
