/**
 * Painless. Each source is a constant and all else is in `params`, so a cluster compiles it once,
 * and no one's text is ever code. None has a regular expression, since those may be switched off.
 */
import { lazily } from '../../model/memo.js'
import { ACCENTS, INVISIBLES, LETTERS, LOOKALIKES, VOWEL_MARKS } from '../../values/fold.js'
import { spelledOut } from '../stored-values.js'

const IS_BLANK = `
boolean isBlank(String text, String blanks) {
  for (int i = 0; i < text.length(); i++) {
    if (blanks.indexOf(text.substring(i, i + 1)) < 0) { return false; }
  }
  return true;
}`

/** The steps of `comparable`, in its order. */
const COMPARABLE = `
String replaced(String text, Map replacements) {
  for (def entry : replacements.entrySet()) { text = text.replace(entry.getKey(), entry.getValue()); }
  return text;
}
String without(String text, String dropped) {
  StringBuilder kept = new StringBuilder();
  for (int i = 0; i < text.length(); i++) {
    String unit = text.substring(i, i + 1);
    if (dropped.indexOf(unit) < 0) { kept.append(unit); }
  }
  return kept.toString();
}
String trimmed(String text, String spaces) {
  int start = 0;
  int end = text.length();
  while (start < end && spaces.indexOf(text.substring(start, start + 1)) >= 0) { start++; }
  while (start < end && spaces.indexOf(text.substring(end - 1, end)) >= 0) { end--; }
  return text.substring(start, end);
}
String folded(String text, Map fold, String spaces) {
  text = Normalizer.normalize(replaced(text, fold.lookalikes), Normalizer.Form.NFKD);
  text = replaced(without(text, fold.dropped).toLowerCase(Locale.ROOT), fold.letters);
  StringTokenizer words = new StringTokenizer(text, spaces);
  StringJoiner joined = new StringJoiner(' ');
  while (words.hasMoreTokens()) { joined.add(words.nextToken()); }
  return joined.toString();
}
String comparable(String text, Map fold, String spaces) {
  return Normalizer.normalize(fold == null ? trimmed(text, spaces) : folded(text, fold, spaces), Normalizer.Form.NFC);
}`

/** What `comparable` takes as `fold`. */
export const foldParams = /* @__PURE__ */ lazily(() => ({
  lookalikes: Object.fromEntries(
    Object.entries(LOOKALIKES).flatMap(([plain, others]) =>
      [...others].map((other) => [other, plain]),
    ),
  ),
  dropped: spelledOut(ACCENTS + VOWEL_MARKS + INVISIBLES),
  letters: LETTERS,
}))

/** As `fitRuns`. A run is a list of texts, with `null` for any one character. */
const FITS = `
int endOf(List run, String text, int start) {
  for (def piece : run) {
    if (piece == null ? start >= text.length() : !text.startsWith(piece, start)) { return -1; }
    start = piece == null ? text.offsetByCodePoints(start, 1) : start + piece.length();
  }
  return start;
}
boolean fits(List runs, String text) {
  int position = 0;
  for (int place = 0; place < runs.size(); place++) {
    boolean isLast = place == runs.size() - 1;
    int start = position;
    position = endOf(runs[place], text, start);
    while (position < 0 || (isLast && position < text.length())) {
      if (place == 0 || start >= text.length()) { return false; }
      start = text.offsetByCodePoints(start, 1);
      position = endOf(runs[place], text, start);
    }
  }
  return true;
}`

/** A source may spell `a.b` as one key or as two, and have a list at any step. */
const VALUES_AT = `
List valuesAt(def node, String path, List found) {
  if (node instanceof List) {
    for (def member : node) { valuesAt(member, path, found); }
  } else if (node instanceof Map) {
    for (def key : node.keySet()) {
      if (path.startsWith(key + '.')) { valuesAt(node[key], path.substring(key.length() + 1), found); }
    }
  } else if (node != null && path == '') {
    found.add(node);
  }
  return found;
}`

export const TEXT_TEST = `${IS_BLANK}${COMPARABLE}${FITS}${VALUES_AT}
String textOf(def cell) {
  return cell instanceof Double ? BigDecimal.valueOf((double) cell).stripTrailingZeros().toPlainString() : cell.toString();
}
def cells;
if (params.path == null) {
  cells = doc[params.field];
} else if (params._source == null || (params.hasCell && params._source.isEmpty())) {
  throw new IllegalStateException('filterbar: only _source has all of ' + params.path + ', and it cannot be read.');
} else {
  cells = valuesAt(params._source, params.path + '.', []);
}
for (def cell : cells) {
  String text = textOf(cell);
  if (isBlank(text, params.blanks) || params.except.contains(text)) { continue; }
  text = without(comparable(text, params.fold, params.spaces), params.skipped);
  for (def runs : params.patterns) {
    if (fits(runs, text)) { return 1; }
  }
}
return 0;`

const MEMBERS_OF = `${IS_BLANK}
Set membersOf(def cells, String blanks) {
  Set members = new HashSet();
  for (def cell : cells) {
    if (!isBlank(cell.toString(), blanks)) { members.add(cell.toString()); }
  }
  return members;
}`

export const SIZE_TEST = `${MEMBERS_OF}
int size = membersOf(doc[params.field], params.blanks).size();
return size >= params.min && size <= params.max ? 1 : 0;`

export const MEMBERS_COMPARISON = `${MEMBERS_OF}
Set own = membersOf(doc[params.own], params.blanks);
Set other = membersOf(doc[params.other], params.blanks);
boolean holds = params.relation == 'overlaps' ? !Collections.disjoint(own, other)
  : params.relation == 'hasAll' ? own.containsAll(other) : own.equals(other);
return holds && !other.isEmpty() ? 1 : 0;`

export const TEXT_COMPARISON = `${COMPARABLE}
String own = comparable(doc[params.own].value, params.fold, params.spaces);
String other = comparable(doc[params.other].value, params.fold, params.spaces);
boolean holds = params.relation == 'contains' ? own.contains(other)
  : params.relation == 'startsWith' ? own.startsWith(other)
  : params.relation == 'endsWith' ? own.endsWith(other) : own == other;
return holds ? 1 : 0;`

/** As decimals, so that 0.1 and 0.2 make 0.3. A date is the milliseconds on its clock, and a number has an empty one. With no `own`, that is the score. */
export const ORDER_COMPARISON = `
BigDecimal numberOf(def cell, Map clock, int months) {
  if (clock.isEmpty()) { return new BigDecimal(cell.toString()); }
  LocalDateTime wall = cell.toInstant().atZone(ZoneId.of(clock.zone)).toLocalDateTime();
  if (clock.isDay) { wall = wall.toLocalDate().atStartOfDay(); }
  return new BigDecimal(Long.toString(wall.plusMonths(months).toInstant(ZoneOffset.UTC).toEpochMilli()));
}
def own = params.own == null ? _score : doc[params.own].value;
BigDecimal other = numberOf(doc[params.other].value, params.clocks[1], params.months);
int gap = numberOf(own, params.clocks[0], 0).compareTo(other.add(new BigDecimal(params.plus)));
return params.relation.contains(gap < 0 ? '<' : gap > 0 ? '>' : '=') ? 1 : 0;`

export const DATE_PART_TEST = `
ZonedDateTime wall = doc[params.field].value.toInstant().atZone(ZoneId.of(params.zone));
int part = params.part == 'weekday' ? wall.getDayOfWeek().getValue() % 7
  : params.part == 'monthDay' ? wall.getMonthValue() * 100 + wall.getDayOfMonth()
  : wall.getHour() * 60 + wall.getMinute();
return part >= params.min && part <= params.max ? 1 : 0;`

/** Text whose first character puts empty cells last, and whose next ones put declared options in order. */
export const SORT_TEXT = `${IS_BLANK}
def cells = doc[params.field];
String text = cells.size() == 0 ? '' : cells.value.toString();
if (isBlank(text, params.blanks)) { return params.desc ? '0' : '2'; }
int place = params.declared.indexOf(text);
String shown = doc[params.label].size() == 0 ? text : doc[params.label].value.toString();
return '1' + (1000000 + (place < 0 ? params.declared.size() : place)) + (params.caseless ? shown.toLowerCase(Locale.ROOT) : shown);`
