//! The English phrases that set a rule.
//!
//! A pattern is words in small letters. `a|b` is either word, and one with `?` may be missing. Besides, `N` is a number,
//! `V` a value in the puzzle's letters, `L` one or more values, and `C` a condition such as `B = 5`. In the rule, `1`
//! and `2` in braces are what those stood for, and `L` makes a rule for each value. [`FILLERS`] may stand anywhere.

/// A word that can turn a meaning round, such as "not", "or" or "may", must never be among these.
pub(super) const FILLERS: &str = ", : a all also an and are assume be given has have here hint is it know known let must \
    note number numbers of please should so such suppose that the this to value we where with you";

pub(super) const PHRASES: &[(&str, &str)] = &[
    (
        "solve|work|calculate|written|done? sum|puzzle|addition|calculation|arithmetic|everything? written|done? in|use|using? base =? N",
        "base: {1}",
    ),
    ("solve|work|written? in? binary", "base: 2"),
    ("solve|work|written? in? octal", "base: 8"),
    ("solve|work|written? in? duodecimal", "base: 12"),
    ("solve|work|written? in? hexadecimal|hex", "base: 16"),
    ("use|using? only? digits from|between? N through|-? N only? used|allowed? only?", "digits: {1}-{2}"),
    (
        "each|every|different? letter|letters stands|stand|represents|represent? for? different|distinct|unique? digit|digits from|between? N through|-? N",
        "digits: {1}-{2}",
    ),
    ("no letter|digit stands|represents|equals|can|may? for? 0|zero", "digits: 1-9"),
    ("none letters|digits can|may? 0|zero", "digits: 1-9"),
    ("use|using? each|every digit|digits from? N through|-? N used|appears|occurs? exactly? once", "digits: {1}-{2}"),
    ("digit? 0|zero|zeros|zeroes not|never used|allowed", "digits: 1-9"),
    ("no|without 0|zero|zeros|zeroes used|allowed?", "digits: 1-9"),
    (
        "each|every|different? letter|letters|digits stands|stand|represents|represent? for? different|distinct? nonzero|non-zero digit|digits?",
        "digits: 1-9",
    ),
    ("word|words|number|numbers may|can begin|start with? 0|zero|zeros", "leading-zeros: yes"),
    ("leading 0|zero|zeros|zeroes allowed|permitted|ok|okay|fine", "leading-zeros: yes"),
    ("allow|allowing leading zero|zeros|zeroes", "leading-zeros: yes"),
    ("leading|first digit|digits|letter|letters may|can 0|zero", "leading-zeros: yes"),
    ("make|making? V as large|big|great|high as possible", "largest: {1}"),
    ("make|making? V as small|low|little as possible", "smallest: {1}"),
    ("maximise|maximize V", "largest: {1}"),
    ("minimise|minimize V", "smallest: {1}"),
    (
        "then? find|what|determine largest|greatest|biggest|maximum|highest possible? for? V can?",
        "largest: {1}; ask: {1}",
    ),
    ("then? find|what|determine smallest|least|minimum|lowest possible? for? V can?", "smallest: {1}; ask: {1}"),
    ("then? find|what|determine|compute|calculate|evaluate digit? does? V stand|represent|equal? for?", "ask: {1}"),
    ("L both? prime|primes digit|digits?", "prime({1})"),
    ("L both? perfect? square|squares", "square({1})"),
    ("L both? perfect? cube|cubes", "cube({1})"),
    ("L both? even digit|digits?", "even({1})"),
    ("L both? odd digit|digits?", "odd({1})"),
    ("L divisible|multiple by? V", "({1}) mod ({2}) = 0"),
    ("V leaves|gives? remainder V when|on? divided|division by V", "({1}) mod ({3}) = {2}"),
    ("V divided by V leaves|gives? remainder V", "({1}) mod ({2}) = {3}"),
    ("V less|smaller than V", "{1} < {2}"),
    ("V greater|larger|bigger|more than V", "{1} > {2}"),
    ("V not equal? V", "{1} ≠ {2}"),
    ("letter|digit? V is|be|equals|equal|represents|stands for? digit? V", "{1} = {2}"),
    ("C", "{1}"),
    // These say only what holds anyway.
    (
        "each|every|different|same? letter|letters|symbol|symbols|shape|shapes stands|stand|represents|represent? for? different|distinct|unique|single|one|same? digit|digits",
        "",
    ),
    ("for? different letters? for? different digits", ""),
    ("no leading 0|zero|zeros|zeroes allowed?", ""),
    ("leading zero|zeros|zeroes not allowed", ""),
    ("no word|number may|can? begins|starts|begin|start 0|zero", ""),
    ("can? solve|try following? alphametic|cryptarithm|puzzle|sum|equation?", ""),
    ("find|fill in? missing|hidden|other|remaining? digits|letters", ""),
    ("puzzle|problem|exercise|question|task|round N?", ""),
];

/// A title with one of these words may be a rule that the table lacks.
pub(super) const WORDS_OF_RULES: &str = "allowed are base cannot carries carry consecutive digit digits divisible each \
    even every greatest is largest letter letters maximum minimum multiple must no not odd only palindrome prime smallest \
    without zero zeros";
