//! Cells and lines, typeset.

use yew::prelude::*;

use super::board::Spot;
use super::formula::unknown;
use crate::puzzle::{Board, Form, Grid, Line, Numeral, Operator, Solution, Word};
use crate::ui::state::words::spoken_numeral;

/// How letters are shown.
#[derive(Clone, Copy, Default)]
pub struct LetterStyle<'a> {
    pub digits: Option<&'a Solution>,
    pub selected: Option<char>,
    /// Letters to mark as clashing or differing.
    pub marked: &'a [char],
}

impl LetterStyle<'_> {
    fn word(self, word: &Word) -> Html {
        let symbol = |symbol: char| {
            let digit = self.digits.and_then(|digits| digits.get(&symbol));
            let kind = if digit.is_some() {
                "entry"
            } else if symbol.is_ascii_digit() {
                "figure"
            } else {
                "letter"
            };
            let class = classes!(
                kind,
                (self.selected == Some(symbol)).then_some("selected"),
                self.marked.contains(&symbol).then_some("marked")
            );
            html! { <span {class}>{ digit.map_or(symbol, |digit| char::from(b'0' + digit)) }</span> }
        };
        html! { <span class="word">{ for word.as_str().chars().map(symbol) }</span> }
    }

    pub fn numeral(self, numeral: &Numeral) -> Html {
        html! {
            <span class="numeral">
                if numeral.is_negative { <span class="sign">{ "−" }</span> }
                if let Some(denominator) = &numeral.denominator {
                    <span class="fraction">{ self.word(&numeral.numerator) }{ self.word(denominator) }</span>
                } else {
                    { self.word(&numeral.numerator) }
                }
            </span>
        }
    }

    pub fn spot(self, numeral: &Numeral) -> Spot {
        let digit_of = |symbol| {
            self.digits.and_then(|digits| digits.get(&symbol)).map_or(symbol, |digit| char::from(b'0' + digit))
        };
        let longest = numeral.words().map(|word| word.as_str().len()).max().unwrap_or(1);
        Spot {
            view: self.numeral(numeral),
            label: spoken_numeral(&numeral.replace(digit_of)),
            width: longest + usize::from(numeral.is_negative),
            is_tall: numeral.denominator.is_some(),
        }
    }

    pub fn spots(self, board: &Board<Numeral>) -> Board<Spot> {
        board.map(|numeral| self.spot(numeral))
    }

    /// A line written out, with brackets round a negative number that follows an operator.
    pub fn line(self, board: &Board<Numeral>, line: &Line) -> Html {
        written_out(line, board.frame().form(), |index, cell| {
            let numeral = &board.cells()[cell];
            let is_bracketed = numeral.is_negative && index > 0;
            html! { <>{ is_bracketed.then_some("(") }{ self.numeral(numeral) }{ is_bracketed.then_some(")") }</> }
        })
    }
}

/// Numbers where there are any, and else the cells' names.
pub fn grid_spots(grid: &Grid) -> Board<Spot> {
    let named = |name: String| Spot { view: unknown(&name), label: name, width: 2, is_tall: false };
    Board::new(grid.frame().clone(), |cell| {
        grid.cells()[cell]
            .as_ref()
            .map_or_else(|| named(Grid::cell_name(cell)), |value| LetterStyle::default().spot(&value.into()))
    })
}

pub fn operator(operator: Operator) -> Html {
    html! { <span class={classes!("operator", operator.is_nonlinear().then_some("nonlinear"))}>{ operator.glyph() }</span> }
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
            if form == Form::Zero { <span class="part">{ operator(Operator::Equals) }{ "0" }</span> }
        </span>
    }
}
