### All that a student reads. docs/languages.md says how to add a language.

# In the language itself.
language-name = English
# What stands between two sentences.
sentence-gap = {" "}

### Explanations and hints. Equations and letters arrive ready to print.

## Lists

list-comma = { $list }, { $item }
list-or = { $list } or { $item }
list-and = { $list } and { $item }
list-then = { $list }, then { $item }
list-semicolon = { $list }; { $item }
list-range = { $low } to { $high }

## The names of lines. $number is 0 for the only one of its kind.

line = { $kind ->
   *[row] row
    [column] column
    [down-right] down-right diagonal
    [down-left] down-left diagonal
    [equation] equation
    [comparison] comparison
    [condition] condition
}{ $number ->
    [0] {""}
   *[other] {" "}{ $number }
}
line-heading = { $kind ->
   *[row] Row
    [column] Column
    [down-right] Down-right diagonal
    [down-left] Down-left diagonal
    [equation] Equation
    [comparison] Comparison
    [condition] Condition
}{ $number ->
    [0] {""}
   *[other] {" "}{ $number }
}

## Columns. $place counts from 0, the units.

# Stands in equations for the carry that comes into a column.
carry = carry
place = { $place ->
    [0] the units
    [1] the tens
    [2] the hundreds
    [3] the thousands
    [4] the ten thousands
    [5] the hundred thousands
    [6] the millions
   *[other] the digits at place { $ordinal } from the right
}
place-heading = { $place ->
    [0] Units
    [1] Tens
    [2] Hundreds
    [3] Thousands
    [4] Ten thousands
    [5] Hundred thousands
    [6] Millions
   *[other] Place { $ordinal } from the right
}
place-in-line = { $place } of { $line }

## Quoting a line, and simplifying it

quote = { $line }: { $equation }.
quote-alone = { $equation }.
now = Now { $equation }.
rearranged = That is { $equation }.
cancelled = { $words } { $count ->
    [one] cancels
   *[other] cancel
}: { $equation }.
cancelled-only = { $words } { $count ->
    [one] cancels
   *[other] cancel
}.
multiplied = Times { $multiplier }, that is { $equation }.
divided = Divided by { $divisor }, that is { $equation }.
divided-by-factor = { $divisor } is not 0, so divide by it: { $equation }.
gathered = { $how ->
    [both] By place value and divided by { $divisor }, that is
    [places] By place value, that is
    [divided] Divided by { $divisor }, that is
   *[sorted] That is
} { $equation }.
column = { $place }{ $carried ->
    [unknown] {""}
    [0] , with nothing carried in
   *[other] , with { $carried } carried in
}: { $equation }.
ends-in = { $left } ends in { $right }
end-alike = { $left } and { $right } end in the same digit
only-the-carry = { $right } is just the carry
last-digits = Last digits: { $equation }.
recalled = { $step ->
    [0] We know that
   *[other] From step { $step },
} { $equation }.
# $into is "earlier" where the relation was shown after the equation that it is put into.
put-in = With { $replaced } = { $value }{ $from }, { $into ->
    [earlier] the equation before
   *[last] that
}{ $factor ->
    [1] {""}
   *[other] {" "}times { $factor }
} is { $equation }.
put-in-divided = With { $replaced } = { $value }{ $from }, { $into ->
    [earlier] the equation before
   *[last] that
}{ $factor ->
    [1] {""}
   *[other] {" "}times { $factor }
} is { $undivided }, or { $equation }.
put-in-ending = With { $value } in place of { $replaced }{ $from }{ $into ->
    [earlier] {" "}in the equation before
   *[last] {""}
}, { $equation }.
put-in-only = Put { $replaced } = { $value }{ $from } into { $into ->
    [earlier] the equation before
   *[last] that
}.
from-step = { $step ->
    [0] {""}
   *[other] {" "}(step { $step })
}
from-line = {" "}({ $line })
not-zero = { $why ->
    [leading] No number starts with 0
   *[divisor] Nothing is divided by 0
}, so { $letters } { $count ->
    [one] is
   *[other] are
} not 0.

## Why a value does not fit: in a table, and at the end of a sentence

clash-false = false
clash-not-whole = not whole
clash-too-small = too small
clash-too-large = too large
clash-mismatch = does not match
clash-taken = { $digit } is { $owner }
clash-ruled-out = { $letter } cannot be { $digit }
clash-carry = wrong carry
objection = { $kind ->
    [clash-taken] but { $clash }
    [clash-ruled-out] which is ruled out
    [clash-mismatch] which does not match
    [clash-carry] with the wrong carry
   *[other] which is { $clash }
}

## Techniques

makes = That makes { $word } = { $value }.
makes-but = That makes { $word } = { $value }, { $objection }.
could-be = That leaves { $digits } for { $letter }, { $objection }.
could-be-others = That leaves { $digits } for { $letter }, but it cannot be { $lost }.
not-leading-zero = No number starts with 0.
carry-fits-nothing = With a carry of { $values }, no digit fits.
no-digit-fits = No digit fits for { $letter }.
none-left-fits = None of the digits left for { $letter } fits.

bound = { $side } is at { $end ->
    [most] most
   *[least] least
} { $calculation }{ $rest }.
bound-too = , and { $side } at { $end ->
    [most] most
   *[least] least
} { $calculation }{ $rest }
bound-spare = , with { $spare ->
    [0] nothing
   *[other] only { $spare }
} to spare
bound-if = If { $letter } were { $digit }{ $beyond ->
    [most] {" "}or more
    [least] {" "}or less
   *[none] {""}
}, { $side } would be at { $end ->
    [most] most
   *[least] least
} { $calculation }.
carry-bound = A carry is at { $end ->
    [most] most
   *[least] least
} { $calculation } here.

column-bound = That is at { $end ->
    [most] most
   *[least] least
} { $calculation }.
column-bound-short-of = That is at { $end ->
    [most] most
   *[least] least
} { $calculation }, so it is not { $missed }.
column-bound-against = That is at { $end ->
    [most] most
   *[least] least
} { $calculation }, and { $result } is at { $end ->
    [most] least
   *[least] most
} { $digit }.

same-digit = If { $letter } were { $digit }, { $letters } would be equal.
same-digit-carry = { $digit ->
    [0] With no carry in
   *[other] With a carry of { $digit }
}, { $letters } would be equal.
multiples-of = { $terms } { $count ->
    [one] is { $modulus ->
        [2] even
       *[other] a multiple of { $modulus }
    }
   *[other] are { $modulus ->
        [2] even
       *[other] multiples of { $modulus }
    }
}
even-terms = { $multiples }.

multiples = { $modulus ->
    [2] { $multiples }, so { $part } is { $remainder ->
        [0] even
       *[other] odd
    }.
    [10] { $multiples }, so { $part } ends in { $remainder }.
   *[other] { $multiples }, so { $remainder ->
        [0] { $part } is one too.
       *[other] { $part } is { $remainder } more than a multiple of { $modulus }.
    }
}

partner = { $letter } = { $digit } makes { $other } = { $value }, { $objection }.
partner-same = { $letter } = { $digit } makes { $other } = { $digit } too.
partner-none = { $letter } = { $digit } leaves no digit for { $other }.

trying = Trying each { $letters }, { $found }.
fits-nothing = nothing fits
fits-once = only one case fits
fits-only = only { $calculation } fits
fits-cases = { $letters } can only be { $cases }

table-of-digits = { $start ->
    [new] Try
   *[cases] In each case, try
} each { $tried }, and work out { $results }.
table-try = { $start ->
    [new] Try
   *[cases] In each case, try
} each { $tried }.
table-split = { $start ->
    [new] List
   *[cases] In each case, list
} each { $tried } that { $count ->
    [one] fits
   *[other] fit
}.
table-test = Strike the cases that no { $tried } fits.
table-check = Strike the cases that do not fit.
table-results = Work out { $results }.
table-likewise = Go on likewise.
table-again = { $heading } again
table-must-be = must be { $word }
table-fits = fits
table-shared = { $letters } share { $digit }
table-carries = { $place } would carry { $digit }
table-none-fits = no { $tried } fits
table-no-digit = none
carry-from = carry from { $place }

order-by-adding = Something is added to { $smaller } to make { $larger }.
order-by-wrapping = Less than 10 is added to { $larger }, and yet the sum is 10 more than { $smaller }.
order-carries = { $carries ->
    [1] It ends lower than it began, so it has passed 10.
   *[0] It ends higher than it began, so it has not passed 10.
}
parity-of-the-rest = Leaving out what is even, { $letters } add up to an { $parity ->
    [0] even
   *[other] odd
} number.
parity-follows = Their sum and their difference are both { $parity ->
    [0] even
   *[other] odd
}.

only-place = There are ten letters, so every digit is used. Only { $letter } can still be { $digit }.
only-place-of-zero = There are ten letters, so one is 0. All but { $letter } start a number or are divisors.
no-place = There are ten letters, so every digit is used. But none can still be { $digit }.
shared-digits = { $letters } can only be { $digits }, so they use these up.
too-few-digits = { $letters } can only be { $digits }, which is too few.
only-digit = Every other digit is taken or ruled out for { $letter }.
only-case = Every other case of your table is ruled out.
suppose = Suppose { $letter } = { $digit }.
search = From here on, no short argument helps: the rest needs a search. Try the digits that are left, one letter after another, and go back whenever a line turns out false.
search-table = From here on, no short argument helps: the smallest table that was found grows to { $rows } cases. It begins like this.
search-go-on = Then take the other calculations through each case, until one is left.
plain-work-out = Work out { $word }.
plain-try = Only { $letter } is open. Try each digit for it.
plain-try-and-work-out = Try each digit for { $letter }, and work out { $word }.
plain-size = Try each digit for { $letter }, with the other open digits as small and as large as they can be. With some, one side stays too large.
plain-ending = { $count ->
    [1] Both sides end in the same digit.
   *[other] Both sides end in the same { $count } digits.
} Only { $letter } is open there.
plain-ending-pair = { $count ->
    [1] Both sides end in the same digit.
   *[other] Both sides end in the same { $count } digits.
} Try each digit for { $letter }, and see what { $other } would be.
plain-search = Under this puzzle’s rules, the hints know only last digits, sizes, and trying one digit. None of these helps here, although another argument may.
plain-best = The hints do not reason about which solution gives the best value. Try the most promising digits first.

## Conclusions

so = So { $claims }.
cases-so-far = { $count ->
    [0] None of these fits.
    [one] One of these stays.
   *[other] { $count } of these stay.
}
cases-left = That leaves { $count } cases.
one-case-left = One case is left.
that-leaves = That leaves { $claims }.
leaves-only = That leaves only { $claims }.
by-place-value-leaves = By place value, that leaves { $claims }.
search-gives = A complete search gives { $claims }.
impossible = That is impossible.
no-digit-left = That leaves no digit for { $letter }, which is impossible.
digit-for = { $digit } for { $letter }

claim-is = { $letter } = { $digit }
claim-cases = one of { $count } cases
claim = { $letters } { $count ->
    [one] is
   *[other] are
} { $kind ->
    [not] not { $digits }
    [most] at most { $digits }
    [least] at least { $digits }
    [even] even
    [odd] odd
   *[among] { $digits }
}
claim-carry = { $place } { $values ->
    [0] do not carry
   *[other] carry { $values }
}
claim-carry-range = { $place } carry { $low } to { $high }
claim-less = { $smaller } is less than { $larger }
claim-parity = { $parity ->
    [0] { $letters } are both even or both odd
   *[other] one of { $letters } is even and the other odd
}

## The names of techniques and levels

technique-leading-digits = Leading digits
technique-zero-and-one = Zero and one
technique-last-digits = Last digits
technique-remainders = Divisibility
technique-carries = Column by column
technique-sizes-and-signs = Sizes and signs
technique-few-open-letters = Few open letters
technique-two-lines = One relation in another
technique-only-place = Only one place
technique-only-digit = Only one digit left
technique-shared-digits = Shared digits
technique-supposition = Suppose
technique-product-size = Size of a product
technique-cancelling = Cancelling
technique-simplifying = Simplifying
technique-order = Larger and smaller
technique-parity = Even and odd
technique-cases = Table of cases
technique-search = Search

level-easy = easy
level-medium = medium
level-hard = hard
level-expert = expert

### What a puzzle asks for, on the page and on paper

task-zero = { $diagonals ->
    [all] Every row, column and diagonal
    [main] Every row, column and long diagonal
   *[none] Every row and column
} comes to 0.
task-classic = { $diagonals ->
    [main] Every row, column and long diagonal
   *[none] Every row and column
} is a true calculation.
task-list = { $count ->
    [one] Make the calculation true.
   *[other] Make every line true.
}
rule-letters = Each letter stands for a digit, and different letters for different digits. No number of two or more digits starts with 0.
rule-reading = Rows are read from left to right, and columns from top to bottom. Do × and ÷ before + and −.
rule-diagonals = A sign in a ring belongs to the diagonals that run through it, which are read from top to bottom.
rule-base = The numbers are written in base { $base }, with the digits 0 to { $high }.
rule-digits = Letters stand only for the digits { $low } to { $high }.
rule-leading-zeros = Here a number may start with 0.
rule-hidden = Each box hides a digit. It may be any digit, also one that is used elsewhere.
rule-property = { $value } is { $property ->
   *[prime] prime
    [square] a square number
    [cube] a cube number
    [even] even
    [odd] odd
}.
rule-condition = { $condition }.
rule-best = Make { $value } as { $best ->
   *[largest] large
    [smallest] small
} as possible.
rule-ask = What is { $value }?
key-word = From 0 to 9, the letters read { $word }.
cryptarithm = Cryptarithm
the-puzzle = The puzzle
puzzle-number = Puzzle { $number }
solution = Solution: { $digits }
no-letters = there are no letters to find
qr-code-of-link = QR code of the link

### Worksheets

sheet-calcrostics = Calcrostics
sheet-name = Name
sheet-date = Date
sheet-working = Working
sheet-key = Answer key
sheet-solved = The solved puzzle

### The pages

## The frame

nav-sections = Sections
nav-play = Play
nav-learn = Learn
nav-sets = Sets
nav-studio = Studio
nav-batch = Batch
nav-solver = Solver
nav-open = Open
nav-library = Library
language = Language
footer-credit = Calcrostics come from Caribou Contests, and the solver’s method from Thomas Wolf and Chimaobi Amadi. This site is not affiliated with them. Everything is computed and kept on your device.
footer-translations = The translations were made by a language model, and no native speaker has checked them.

## Notices

notices = Notices
dismiss = Dismiss
not-now = Not now
close = Close
cancel = Cancel
try-again = Try again
reload = Reload
update = Update
loading-page = Loading this page…
load-unreachable = A part of Calcrostic Studio could not be downloaded. Check the connection, and try again.
load-missing = The site does not have the file { $file }. Reload the page: there may be a new release.
load-refused = This browser cannot run the file { $file }, or it is damaged. { load-unsupported }
load-unsupported = Calcrostic Studio needs JavaScript and WebAssembly, in Chrome 111, Firefox 121, Safari 16.2 or later.
broken = Something went wrong in the page, and it has stopped. What was saved is safe.
storage-fault = { $cause ->
    [full] This browser’s storage is full, so your latest work is not saved.
    [large] Some of your work is too large to be stored in this browser.
   *[blocked] This browser blocks storage, so your work is not saved.
} You can go on, but it will be gone when the tab closes.
storage-backup = Download a backup in the library.
release-ready = A new release is ready. Your work will be kept.
release-unsaved = The new release is installed, but this tab has work that is not saved. Download it, then reload.
worker-refused = This browser would not start a web worker, which does all the computing here.
worker-restarted = A computation crashed and was restarted.
worker-failed = The computation failed twice ({ $cause ->
    [stopped] it stopped, perhaps for lack of memory
    [unsent] the job could not be sent
   *[fault] it met a fault in this program
}). Reloading the page may help.
failure-no-hint = There is no hint, because { $cause }.
failure-no-walkthrough = There is no walkthrough, because { $cause }.
failure-no-grade = There is no grade, because { $cause }.
failure-no-answer = Nothing was written, as there is no answer to print for puzzle { $number }: { $cause }.
failure-damaged-message = A message between the page and its worker could not be read. Reloading the page may help.
failure-verbatim = { $text }
cause-no-solution = the puzzle has no solution
cause-several-solutions = the puzzle has more than one solution
cause-cut-short = the search for its solutions was cut short

## Dates

date = { $day } { $month } { $year }
month-of-year = { $month } { $year }
month-1 = January
month-2 = February
month-3 = March
month-4 = April
month-5 = May
month-6 = June
month-7 = July
month-8 = August
month-9 = September
month-10 = October
month-11 = November
month-12 = December
# Short, over the columns of a calendar. 0 is Sunday.
weekday-0 = Sun
weekday-1 = Mon
weekday-2 = Tue
weekday-3 = Wed
weekday-4 = Thu
weekday-5 = Fri
weekday-6 = Sat

## The puzzle's heading, and a new puzzle

daily-title = Daily puzzle, { $date }
tutorial-title = Your first puzzle
shape-classic = Classic { $size } × { $size }
shape-starter = Starter, age 8
line-count = { $number ->
    [one] { $number } line
   *[other] { $number } lines
}
by-author = by { $author }
time = Time
new-puzzle = New puzzle
board = Board
level = Level
written-in = Written in
written-in-letters = Letters
written-in-shapes = Shapes
written-in-animals = Animals
written-in-key = A key word
start-puzzle = Start
making-puzzle = Making a puzzle…
no-puzzle-found = No puzzle of that kind was found. Try again, or choose another board or level.
todays-puzzle = Today’s puzzle
how-to-play = How to play
make-a-puzzle = Make a puzzle
not-in-library = That puzzle is not in this browser’s library, or cannot be read.
deleted-from-library = That puzzle has been deleted from the library.
day-to-come = That day has not come yet.
not-unique = This puzzle does not have exactly one solution, so there are no hints for it.

## The board and its lines

rule-short = Different letters are different digits.
zoom = Enlarge the board
lines = Lines
lines-true = { $number } of { $total } true
lines-filled = { $number } of { $total } filled in
# $line is as in line-heading.
line-state = { $line }, { $state ->
    [true] true
    [false] false
    [filled] filled in
   *[open] open
}
verdict-open = Still open.
verdict-filled = Filled in. “Check” tells you if it is true.
verdict-true = { $form ->
    [zero] True: it comes to exactly 0.
    [classic] True: both sides are equal.
   *[list] True.
}
verdict-false = { $form ->
    [zero] False: it comes to { $value }, not 0.
    [classic] False: the left side comes to { $value }.
   *[list] False.
}
verdict-divides-by-zero = False: it divides by 0.
verdict-starts-with-zero = False: a number starts with 0.

## The keypad, the pencil marks and the options

keypad = Keypad
letter-open = Letter { $letter }
letter-is = Letter { $letter }, is { $digit }
letter-supposed = Letter { $letter }, supposed to be { $digit }
letter-clashes = Letter { $letter }, is { $digit }, clashes
digit-free = Digit { $digit }
digit-given = Digit { $digit }, given to { $letter }
digit-struck = { $label }, struck out
undo = Undo
redo = Redo
erase = Erase
pencil = Pencil
pencil-tip = Pencil: digits are struck out, not entered
# On a narrow key.
check = Check
check-label = Check: am I right so far?
# On a narrow key.
hint = Hint
marks = Pencil marks
marks-note = strike out what a letter cannot be
mark = Strike out { $digit } for { $letter }{ $state ->
    [clash] , entered, clashes
    [entered] , entered
    [taken] , taken
   *[other] {""}
}
known = What you know
scratch-pad = Scratch pad
this-puzzle = This puzzle
restart = Restart
give-up = Give up and see how
walkthrough = Walkthrough
hide-errors = Hide errors until I ask
hide-timer = Hide the timer
share-or-print = Share or print
keyboard = Keyboard
keys-letter = pick a letter
keys-digit = give it a digit
keys-erase = take the digit away
keys-pencil = pencil on or off
keys-suppose = suppose the next digit
keys-hint = a hint, or more of it
keys-undo = undo, redo

## Hints and the walkthrough

thinking = Thinking…
hint-heading = Hint { $number } of 3: { $technique }
hint-text = Text of the hint
hint-why = Why?
hint-show = Show the step
hint-write = Write it down
look-nowhere = No line helps by itself here.
look-suppose = Try a digit for the marked letter, and see where it leads.
look-digits = Look at which digits each letter can still have.
look-letters = Look at what you know about the marked letters.
look-lines = Look at { $lines }.
mistake = First, a mistake
mistake-digits = { $count ->
    [one] The digit for { $letters } is wrong.
   *[other] The digits for { $letters } are wrong.
}
mistake-take-back = Take it back
mistake-mark = You have struck out the right digit for { $letter }.
mistake-clear-marks = Clear its marks
mistake-case = You have struck the right case out of the table.
mistake-put-back = Put it back
check-wrong-title = Not quite
check-wrong = { $number } of your digits { $number ->
    [one] is
   *[other] are
} wrong. A hint will say which.
check-mark-title = Nearly
check-mark = Your digits are right, but a pencil mark is wrong. A hint will say where.
check-right-title = Right so far
check-right = Everything you have put in is right.
best-unknown = Every line is true, but the search for a better value was cut short.
not-best-title = Not yet the best
not-best = Every line is true, but other digits give a better value.
solved = Solved!
all-true = { $number ->
    [one] The calculation is true.
   *[other] All { $number } lines are true.
}
another-one = Another one
step-heading = Step { $number } of { $total }: { $technique }
step-uses = Uses { $count ->
    [one] step
   *[other] steps
} { $steps }.
step-back = Step back
step-forward = Next step
# The heading of a table's last column, for screen readers.
cases-verdict = Verdict
cases-out = out
cases-strike = Strike out case { $number }
the-solution = The solution
trial-start = Suppose
trial-pick = Pick a letter, and give it a digit to try.
trial-heading = Suppose { $digits }
trial-go-on = Fill in what follows, and see whether it holds.
trial-keep = Keep
trial-take-back = Take back
trial-strike = Strike it out
trial-false = { $letter } is not { $digit }: that made a line false. { $line }: { $calculation }.
trial-clash = { $letter } is not { $digit }: that gave { $letters } the same digit.

## What a screen reader says

spoken-plus = plus
spoken-minus = minus
spoken-times = times
spoken-divided = divided by
spoken-equals = equals
spoken-negative = negative { $number }
spoken-fraction = { $above } over { $below }
spoken-open-bracket = open bracket
spoken-close-bracket = close bracket
spoken-power = to the power of { $exponent },
spoken-box = box { $number }
spoken-unused = unused
spoken-entry = { $letter } is { $digit }.
spoken-erased = { $letter } is open.
spoken-clash = Letters share a digit: { $letters }.
spoken-lines = { $number ->
    [one] { $number } line
   *[other] { $number } lines
} complete, { $wrong } false.
picture-circle = circle
picture-square = square
picture-triangle = triangle
picture-star = star
picture-heart = heart
picture-diamond = diamond
picture-club = club
picture-ring = ring
picture-frame = frame
picture-wedge = wedge
picture-cat = cat
picture-elephant = elephant
picture-fish = fish
picture-turtle = turtle
picture-rabbit = rabbit
picture-snail = snail
picture-rooster = rooster
picture-octopus = octopus
picture-bee = bee
picture-camel = camel

## Sharing and printing

format = Format
format-text = Text
format-json = JSON
format-svg = SVG picture
format-png = PNG picture
format-latex = LaTeX
format-html = Worksheet (HTML)
copy = Copy
copy-picture = Copy picture
download = Download
print = Print
copy-link = { $count ->
    [one] Copy a link
   *[other] Copy links
}
link = Link
qr-code = QR code
qr-too-long = This is too long for a QR code. The link works.
copied = Copied.
copy-refused = The browser would not copy. Download it instead.
download-refused = The browser would not start the download.
print-refused = The browser would not print. Download the worksheet instead.
png-too-large = This is too large for one PNG picture. Take SVG, or fewer puzzles.

## Sets and practice

set-untitled = A set of puzzles
series-solved = { $number } of { $total } solved
series-puzzle = Puzzle { $number }{ $state ->
    [solved] , solved
    [begun] , begun
   *[other] {""}
}
series-next = Next puzzle
series-done = That was the last one. You have solved them all.
series-more = What to learn next
hints-off = Hints are turned off for this set.
set-missing = That set is not in this browser’s library, or cannot be read.

## The page “Learn”

learn-note = Your record is kept on this device only.
learn-next = Learn next
learn-rules = New here? A first puzzle teaches the rules in three minutes.
learn-all-done = You have been through every lesson.
learn-practise = Practise it
learn-techniques = Techniques
learn-daily = Daily puzzles
learn-daily-note = They get harder from Sunday to Saturday. Any past day can be played.
learn-day = { $date }{ $state ->
    [solved] , solved
    [begun] , begun
   *[other] {""}
}
learn-earlier-month = Earlier month
learn-later-month = Later month
learn-yesterday = Yesterday’s solution
learn-levels = Solved at each level
learn-sets = Your sets
learn-sets-note = A teacher’s link or QR code opens a set. So does its file.
learn-open-set = Open a set’s file
learn-no-set = This file is not a set of puzzles.
# $cause is in English.
learn-bad-set = This set cannot be opened: { $cause }

### The first puzzle. Its letters stay as they are in every language.

next = Next
page-of = { $number } of { $total }
tutorial-digits-title = Letters are digits
tutorial-digits = Each letter stands for one digit, and different letters for different digits. So “ca” is a two-digit number, and it does not start with 0. Every row and column is a true calculation.
tutorial-sizes-title = Start with the sizes
tutorial-sizes = This row says that b + f makes the two-digit number ca. Two digits add up to less than 20, so c is 1. Pick the letter c, then the digit 1.
tutorial-everywhere-title = It fills in everywhere
tutorial-everywhere = Every c is now a 1. In this row, 1d + e is less than 30, so fa starts with 1 or 2. But 1 is taken. What is f?
tutorial-tick-title = A true line gets a tick
tutorial-tick = This column has only one letter left. Work it out, and put it in.
tutorial-diagonals-title = Diagonals count too
tutorial-diagonals = A sign in a ring belongs to a diagonal. Follow its thin line from the top corner down to the opposite one.
tutorial-you-title = Now you
tutorial-you = Three letters are left. Begin with this row. If you get stuck, ask for a hint.
tutorial-end-title = That is all there is to it
tutorial-end = On larger boards, do × and ÷ before + and −. Where a board has no “=”, every line comes to 0.

### The lessons: what a technique is, and an example of it.

lesson-few-open-letters = Look for the line with the fewest open letters. If only one is left, work it out as you would any missing number. Each digit that you find shortens other lines.
example-few-open-letters = In 7 × a = 42, a is 6. Then a + b = 15 says that b is 9.
lesson-carries = Write a sum in columns, as on paper, and read one column at a time. When two numbers are added, a column carries 0 or 1 into the next. A subtraction is a sum read backwards.
example-carries = In ab + c = dee, the hundreds hold only the carry. So d is 1.
lesson-zero-and-one = Adding 0 changes nothing, and neither does multiplying by 1. Look for a number, or a last digit, that comes out as it went in.
example-zero-and-one = In ab + cd = eb, the units show that d is 0. In ab × c = ab, c is 1.
lesson-sizes-and-signs = Ask how large each side can be at most, and how small at least. A digit that makes one side too large for the other is out.
example-sizes-and-signs = In ab + ab + ab = cd, the sum would be at least 120 if a were 4 or more. So a is 1, 2 or 3.
lesson-cancelling = What stands on both sides of a line can be taken away. Write numbers by place value, so that ab is 10 × a + b, and see what is left.
example-cancelling = In ab − b = c × 5, the b drops out: 10 × a = 5 × c. So c is twice a.
lesson-product-size = Count the digits of a product, and look at its first one. A short product needs small factors, and a long one needs large factors.
example-product-size = In ab × 7 = cd, the product stays below 100. So ab is at most 14, and a is 1.
lesson-last-digits = The last digit of a product depends only on the last digits of its factors. Go through the times table, and keep the digits that fit.
example-last-digits = In ab × 3 = c1, 3 × b ends in 1. Only 3 × 7 does, so b is 7.
lesson-only-place = A puzzle with ten letters uses every digit once. So turn the question round: take a digit, and ask which letters can still have it. Pencil marks show this at a glance.
example-only-place = If nine of the ten letters start a number, none of them is 0. So the tenth is.
lesson-two-lines = A line that settles no digit may still tell you how two letters are related. Put that relation into another line, and one letter drops out.
example-two-lines = One line gives b = a + 3, and another a + b = 11. Together they say that a + a + 3 = 11, so a is 4.
lesson-remainders = If one side of a line is a multiple of a number, so is the other. Multiples of 2, 3, 5 and 9 are the easiest to spot.
example-remainders = In 9 × a = 5b, the two-digit number 5b is a multiple of 9. So it is 54, and b is 4.
lesson-cases = When a letter has few digits left, list them in a table, and keep that table. Take the next calculation through each row: work out a letter, or split the row if you have to try one more. Strike a row as soon as something clashes, until one is left.
example-cases = a × a = bc leaves the rows (a, bc) = (4, 16), (7, 49), (8, 64) and (9, 81). If also b + c = d, only the first and the last give one digit: 7 and 9. But 9 is a there, so a is 4.
lesson-shared-digits = If two letters can only have the same two digits, they use up both. You need not know which has which. The same goes for three letters and three digits.
example-shared-digits = If a and b are each 3 or 7, and c is 3, 5 or 7, then c is 5.
lesson-order = A column can tell you which of two letters is larger, before you know either. Without a carry out, adding makes a digit larger. With one, it comes out smaller.
example-order = If a + b ends in c, and c is less than a, the column has passed 10. So it carries 1.
lesson-parity = The sum and the difference of two digits are both even or both odd. And twice anything is even. That often rules out half the digits, or settles a carry.
example-parity = A column holds e + e and a carry, and ends in 7. As e + e is even, the carry is 1.
lesson-supposition = Take a letter that has two digits left, press “Suppose”, and give it one of them. Fill in what follows. If a line turns out false, that digit is out, and the other is right.
example-supposition = Say a is 2 or 7, and a = 2 would give b and c the same digit. Then a is 7.
