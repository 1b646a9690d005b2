//! A new puzzle like the one at hand.

use super::OpenPuzzle;
use crate::generate::Request;
use crate::puzzle::{Form, Numeral, may_spell_a_word, picture};

impl OpenPuzzle {
    pub(super) fn request_for_another(&self) -> Request {
        // Only boards are made, and the classic 3 × 3 is the nearest to a single sum.
        let Some(puzzle) = self.puzzle.as_board() else {
            return Request { form: Form::Classic, size: Some(3), level: self.level, ..Request::default() };
        };
        let (board, frame) = (puzzle.board(), puzzle.board().frame());
        let symbols = self.letters.iter().find_map(|&letter| picture(letter)).map(|(set, _)| set).unwrap_or_default();
        let is_short = board.cells().iter().flat_map(Numeral::words).all(|word| word.length() <= 2);
        let is_simple = (frame.form(), frame.size(), frame.nonlinear_count()) == (Form::Classic, 3, 0);
        if is_simple && is_short && puzzle.has_givens() {
            return Request::starter(symbols);
        }
        let key = may_spell_a_word(&self.letters).then(|| "any".to_owned());
        Request { form: frame.form(), size: Some(frame.size()), level: self.level, key, symbols, ..Request::default() }
    }
}
