//! The yardstick for fraction puzzles: all 10! assignments, each dropped at its first false line.

use itertools::Itertools;

/// The empty word is 1.
struct Word {
    sign: i64,
    letters: Vec<u8>,
}

struct Cell {
    /// The operator before it.
    operator: char,
    above: Word,
    below: Word,
}

impl Word {
    fn new(text: &str, letters: &[char]) -> Self {
        let (sign, text) = text.strip_prefix('-').map_or((1, text), |rest| (-1, rest));
        Self {
            sign,
            letters: text
                .chars()
                .map(|letter| letters.iter().position(|&other| other == letter).unwrap() as u8)
                .collect(),
        }
    }

    #[inline(always)]
    fn value(&self, digits: &[i32; 10]) -> i64 {
        let digit = |letter: u8| i64::from(digits[usize::from(letter)]);
        let size = match self.letters[..] {
            [] => 1,
            [a] => digit(a),
            [a, b] => 10 * digit(a) + digit(b),
            _ => self.letters.iter().fold(0_i64, |value, &letter| value.wrapping_mul(10).wrapping_add(digit(letter))),
        };
        size.wrapping_mul(self.sign)
    }
}

/// With denominators multiplied out, modulo 2⁶⁴.
#[inline]
fn is_true(line: &[Cell], digits: &[i32; 10]) -> bool {
    let add = |a: (i64, i64), b: (i64, i64)| {
        (a.0.wrapping_mul(b.1).wrapping_add(b.0.wrapping_mul(a.1)), a.1.wrapping_mul(b.1))
    };
    let (mut sum, mut term) = ((0, 1), (line[0].above.value(digits), line[0].below.value(digits)));
    for cell in &line[1..] {
        let (above, below) = (cell.above.value(digits), cell.below.value(digits));
        match cell.operator {
            '×' => term = (term.0.wrapping_mul(above), term.1.wrapping_mul(below)),
            '÷' => term = (term.0.wrapping_mul(below), term.1.wrapping_mul(above)),
            '+' => (sum, term) = (add(sum, term), (above, below)),
            _ => (sum, term) = (add(sum, term), (-above, below)),
        }
    }
    let (above, below) = add(sum, term);
    above == 0 && below != 0
}

/// For a puzzle of ten letters and no given digits.
pub fn count(lines: &[Vec<String>]) -> u32 {
    let words = || {
        lines.iter().flat_map(|line| line.iter().step_by(2)).flat_map(|cell| cell.trim_start_matches('-').split('/'))
    };
    let letters = words().flat_map(str::chars).unique().collect_vec();
    let leading = words().filter(|word| word.len() > 1).map(|word| Word::new(&word[..1], &letters)).collect_vec();
    let cell = |(operator, text): (&str, &String)| {
        let (above, below) = text.split_once('/').unwrap_or((text, ""));
        Cell {
            operator: operator.chars().next().unwrap(),
            above: Word::new(above, &letters),
            below: Word::new(below, &letters),
        }
    };
    let cells = |line: &Vec<String>| {
        let operators = std::iter::once("+").chain(line.iter().skip(1).step_by(2).map(String::as_str));
        operators.zip(line.iter().step_by(2)).map(cell).collect_vec()
    };
    // Short lines go first, but not those that are true whatever the digits are.
    let rank = |line: &Vec<Cell>| (is_true(line, &[3, 1, 4, 5, 9, 2, 6, 8, 7, 0]), line.len());
    let lines = lines.iter().map(cells).sorted_by_key(rank).collect_vec();
    let solves = |digits: &[i32; 10]| {
        lines.iter().all(|line| is_true(line, digits)) && leading.iter().all(|first| first.value(digits) != 0)
    };

    // Heap's algorithm: one swap from each permutation to the next.
    let (mut digits, mut swaps, mut level) = ([0, 1, 2, 3, 4, 5, 6, 7, 8, 9], [0; 10], 1);
    let mut count = u32::from(solves(&digits));
    while level < 10 {
        if swaps[level] < level {
            digits.swap(if level % 2 == 0 { 0 } else { swaps[level] }, level);
            count += u32::from(solves(&digits));
            (swaps[level], level) = (swaps[level] + 1, 1);
        } else {
            (swaps[level], level) = (0, level + 1);
        }
    }
    count
}
