### The sentences of explanations and hints. Equations and letters arrive ready to print.

## Lists

list-comma = { $list }, { $item }
list-or = { $list } or { $item }
list-and = { $list } and { $item }
list-then = { $list }, then { $item }
list-semicolon = { $list }; { $item }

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
    [earlier] {" "}in the first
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

even-amount = The other letters add an even amount.
multiples = { $modulus ->
    [2] The other letters add an even amount, so { $part } is { $remainder ->
        [0] even
       *[other] odd
    }.
    [10] The other letters add a multiple of 10, so { $part } ends in { $remainder }.
   *[other] The other letters add a multiple of { $modulus }, so { $remainder ->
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

table-of-digits = Try each { $letter }, and from these work out { $results }.
table-of-cases = Trying each { $tried } leaves the cases below.
table-results = For each, work out { $results }.
table-again = { $heading } again
table-must-be = must be { $word }
table-fits = fits
table-no-digit = none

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
}, and the other letters add an even amount.

only-place = There are ten letters, so every digit is used. Only { $letter } can still be { $digit }.
only-place-of-zero = There are ten letters, so one is 0. All but { $letter } start a number or are divisors.
no-place = There are ten letters, so every digit is used. But none can still be { $digit }.
shared-digits = { $letters } can only be { $digits }, so they use these up.
too-few-digits = { $letters } can only be { $digits }, which is too few.
only-digit = Every other digit is taken or ruled out for { $letter }.
suppose = Suppose { $letter } = { $digit }.
search = From here on, no short argument helps: the rest needs a search. Try the digits that are left, one letter after another, and go back whenever a line turns out false.

## Conclusions

so = So { $claims }.
that-leaves = That leaves { $claims }.
leaves-only = That leaves only { $claims }.
by-place-value-leaves = By place value, that leaves { $claims }.
search-gives = A complete search gives { $claims }.
impossible = That is impossible.
no-digit-left = That leaves no digit for { $letter }, which is impossible.
digit-for = { $digit } for { $letter }

claim-is = { $letter } = { $digit }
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
