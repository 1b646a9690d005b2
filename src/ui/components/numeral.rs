//! Numbers and lines, typeset.

use yew::prelude::*;

use crate::puzzle::{
    Board, Form, Line, Numeral, Operator, Solution, Word, digit_of, digit_symbol, hidden_number, is_wide,
};

/// How letters are shown.
#[derive(Clone, Copy, Default)]
pub struct LetterStyle<'a> {
    pub digits: Option<&'a Solution>,
    pub selected: Option<char>,
    /// Letters to mark as clashing or differing.
    pub marked: &'a [char],
    /// The letters that a hint is about.
    pub hinted: &'a [char],
    /// The letters whose digits are only supposed.
    pub supposed: &'a [char],
}

/// A numeral with just the styling that touches it, so that it is cheap to see whether it has changed.
#[derive(Clone, PartialEq)]
pub struct StyledNumeral {
    pub numeral: Numeral,
    /// Those of its letters that are not plain.
    letters: Vec<StyledLetter>,
}

#[derive(Clone, Copy, PartialEq)]
struct StyledLetter {
    letter: char,
    digit: Option<u8>,
    is_selected: bool,
    is_marked: bool,
    is_hinted: bool,
    is_supposed: bool,
}

impl LetterStyle<'_> {
    fn of(self, letter: char) -> StyledLetter {
        StyledLetter {
            letter,
            digit: self.digits.and_then(|digits| digits.get(&letter)).copied(),
            is_selected: self.selected == Some(letter),
            is_marked: self.marked.contains(&letter),
            is_hinted: self.hinted.contains(&letter),
            is_supposed: self.supposed.contains(&letter),
        }
    }

    /// One letter or given digit, which is written as `spelling`.
    pub fn symbol(self, symbol: char, spelling: char, onclick: Option<Callback<MouseEvent>>) -> Html {
        symbol_view(spelling, Some(&self.of(symbol)), onclick)
    }

    pub fn apply(self, numeral: &Numeral) -> StyledNumeral {
        let letters = numeral.words().flat_map(Word::letters).map(|letter| self.of(letter));
        let letters =
            letters.filter(|one| one.digit.is_some() || one.is_selected || one.is_marked || one.is_hinted).collect();
        StyledNumeral { numeral: numeral.clone(), letters }
    }

    /// A line written out, with brackets round a negative number that follows an operator.
    pub fn line(self, board: &Board<Numeral>, line: &Line) -> Html {
        written_out(line, board.frame().form(), |index, cell| {
            let numeral = &board.cells()[cell];
            let view = self.apply(numeral).view();
            if numeral.is_negative && index > 0 {
                html! { <>{ "(" }{ view }{ ")" }</> }
            } else {
                view
            }
        })
    }
}

impl StyledNumeral {
    fn style_of(&self, symbol: char) -> Option<&StyledLetter> {
        self.letters.iter().find(|styled| styled.letter == symbol)
    }

    /// The digit that stands in a symbol's place, or else the symbol.
    fn shown(&self, symbol: char) -> char {
        self.style_of(symbol).and_then(|styled| styled.digit).and_then(digit_symbol).unwrap_or(symbol)
    }

    pub fn with_digits(&self) -> Numeral {
        self.numeral.replace(|symbol| self.shown(symbol))
    }

    fn word(&self, word: &Word) -> Html {
        let symbols = word.as_str().chars().map(|symbol| symbol_view(symbol, self.style_of(symbol), None));
        html! { <span class="word">{ for symbols }</span> }
    }

    pub fn view(&self) -> Html {
        let Numeral { is_negative, numerator, denominator } = &self.numeral;
        html! {
            <span class="numeral">
                if *is_negative {
                    <span class="sign">{ "−" }</span>
                }
                if let Some(denominator) = denominator {
                    <span class="fraction">{ self.word(numerator) }{ self.word(denominator) }</span>
                } else {
                    { self.word(numerator) }
                }
            </span>
        }
    }
}

fn symbol_view(symbol: char, style: Option<&StyledLetter>, onclick: Option<Callback<MouseEvent>>) -> Html {
    let (entry, blank) = (style.and_then(|style| style.digit), hidden_number(symbol));
    let (kind, shown) = match (entry, digit_of(symbol)) {
        (Some(digit), _) => ("entry", digit.to_string()),
        (None, Some(digit)) => ("figure", digit.to_string()),
        (None, None) => ("letter", if blank.is_some() { '\u{a0}' } else { symbol }.to_string()),
    };
    let is_large = entry.or(digit_of(symbol)).is_some_and(|digit| digit > 9);
    let selected = style.is_some_and(|style| style.is_selected).then_some("selected");
    let marked = style.is_some_and(|style| style.is_marked).then_some("marked");
    let hinted = style.is_some_and(|style| style.is_hinted).then_some("hinted");
    let supposed = style.is_some_and(|style| style.is_supposed).then_some("supposed");
    let (broad, large) = (is_wide(symbol).then_some("broad"), is_large.then_some("beyond-nine"));
    let class = classes!(kind, broad, large, selected, marked, hinted, supposed);
    html! { <span {class} data-box={blank.map(|number| number.to_string())} {onclick}>{ shown }</span> }
}

pub fn operator(operator: Operator) -> Html {
    html! {
        <span class={classes!("operator", operator.is_nonlinear().then_some("nonlinear"))}>{ operator.glyph() }</span>
    }
}

/// `cell` takes a cell's place in the line and its index on the board.
pub fn written_out(line: &Line, form: Form, cell: impl Fn(usize, usize) -> Html) -> Html {
    let signs = std::iter::once(None).chain(line.operators.iter().copied().map(Some));
    let parts = line.cells.iter().zip(signs).enumerate().map(|(index, (&number, sign))| {
        html! { <span class="part">{ sign.map(operator) }{ cell(index, number) }</span> }
    });
    html! {
        <span class="written">
            { for parts }
            if form == Form::Zero {
                <span class="part">{ operator(Operator::Equals) }{ "0" }</span>
            }
        </span>
    }
}
