//! A puzzle without a board: in columns where it is a written calculation, and else on lines.

use yew::prelude::*;

use super::numeral::LetterStyle;
use crate::puzzle::written::Sheet;
use crate::puzzle::{Cryptarithm, Piece, is_symbol};
use crate::ui::state::language::words;
use crate::ui::state::words::{spoken_conditions, unbroken};

#[derive(Clone, Copy)]
pub struct ListView<'a> {
    pub list: &'a Cryptarithm,
    pub style: LetterStyle<'a>,
    /// A click or tap on a letter. The keypad does the same by keyboard.
    pub on_pick: Option<&'a Callback<char>>,
}

impl<'a> ListView<'a> {
    pub fn new(list: &'a Cryptarithm, style: LetterStyle<'a>) -> Self {
        Self { list, style, on_pick: None }
    }

    pub fn view(self, class: &'static str, label: &str) -> Html {
        let content = match self.list.sheet() {
            Some(sheet) => self.in_columns(&sheet),
            None => {
                let lines = self.list.drawn().into_iter().map(|index| html! { <p>{ self.condition(index) }</p> });
                html! { <div class="on-lines">{ for lines }</div> }
            }
        };
        let filled = self.style.digits.map_or_else(|| self.list.clone(), |digits| self.list.with_givens(digits));
        let label = format!("{label}: {}", spoken_conditions(&filled));
        let rules = self.list.rules_in_words();
        html! {
            <>
                <div class={classes!("board-frame", class)} role="img" aria-label={label}>{ content }</div>
                if !rules.is_empty() && class != "small" {
                    <p class="own-rules">{ unbroken(&words().paragraph(&rules)) }</p>
                }
            </>
        }
    }

    pub fn condition(self, index: usize) -> Html {
        let pieces = self.list.conditions()[index].pieces();
        let parts = pieces.chunk_by(|_, next| !matches!(next, Piece::Sign(_)));
        let parts = parts.map(|part| html! { <span class="part">{ self.pieces(part) }</span> });
        html! { <span class="written">{ for parts }</span> }
    }

    fn pieces(self, pieces: &[Piece]) -> Html {
        let piece = |piece: &Piece| match piece {
            Piece::Word(word) => {
                html! { <span class="word">{ for word.as_str().chars().map(|symbol| self.symbol(symbol)) }</span> }
            }
            Piece::Sign(sign) => operator(*sign),
            Piece::Mark(mark) => html! { { *mark } },
            Piece::Name(name) => html! { <span class="operator">{ *name }</span> },
            Piece::Exponent(inner) => html! { <sup>{ self.pieces(inner) }</sup> },
        };
        pieces.iter().map(piece).collect()
    }

    fn in_columns(self, sheet: &Sheet) -> Html {
        let squares = sheet.rows.iter().flat_map(|row| {
            row.symbols.iter().enumerate().map(move |(column, &symbol)| {
                let content = if is_symbol(symbol) { self.symbol(symbol) } else { operator(symbol) };
                let ruled = row.rule_above.contains(&column).then_some("ruled");
                html! { <span class={classes!("word", ruled)}>{ content }</span> }
            })
        });
        let style = format!("--columns:{};--rows:{}", sheet.width, sheet.rows.len());
        html! { <div class="in-columns" {style}>{ for squares }</div> }
    }

    fn symbol(self, symbol: char) -> Html {
        let onclick = self.on_pick.map(|on_pick| on_pick.reform(move |_| symbol));
        self.style.symbol(symbol, self.list.spelling(symbol), onclick)
    }
}

fn operator(sign: char) -> Html {
    html! { <span class={classes!("operator", matches!(sign, '×' | '÷').then_some("nonlinear"))}>{ sign }</span> }
}
