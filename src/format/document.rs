//! One puzzle or grid of a file, between its layout and its meaning.

use super::cell::{Words, pin};
use super::equation_list;
use super::error::{Place, ReadError};
use super::header::{self, Header, one_line};
use super::limits::MAX_CREDITS;
use super::matrix::{self, TOO_MANY_ROWS, TOO_MANY_TOKENS};
use super::source::{Span, Token, lines};
use crate::puzzle::{AnyPuzzle, Board, Cryptarithm, Grid, ListPuzzle, Puzzle};

pub(super) const NO_BOARD: &str = "this is not a board: it has no row of operators";

pub(super) struct Document {
    pub header: Header,
    pub body: Body,
}

pub(super) enum Body {
    /// Its cells are not yet understood.
    Board(Board<Token>),
    /// With the place where it starts.
    List(Cryptarithm, Place),
}

impl Document {
    pub fn of_board(header: Header, tokens: Board<Token>) -> Self {
        Self { header, body: Body::Board(tokens) }
    }

    /// Of equations as this program writes them.
    pub fn of_list(header: Header, lines: &[Span<'_>], place: Place) -> Result<Self, ReadError> {
        Ok(Self { header, body: Body::List(equation_list::read_plain(lines, place)?, place) })
    }

    /// Only the text format as this program writes it, which is all that links, records and workers get.
    pub fn plain(text: &str) -> Result<Self, ReadError> {
        Self::of_plain_lines(&lines(text)?)
    }

    pub fn of_plain_lines(lines: &[Span<'_>]) -> Result<Self, ReadError> {
        let (above, body) = lines.split_at(lines.iter().take_while(|line| header::field(**line).is_some()).count());
        let header = Header::read(above.iter().copied().map(Token::from))?;
        let end = lines.last().map_or(Place::START, |last| last.end());
        if header.is_of_list() {
            return Self::of_list(header, body, end);
        }
        let row = |line: &Span<'_>| line.without_comment().tokens().take(TOO_MANY_TOKENS).map(Token::from).collect();
        let tokens = matrix::read(body.iter().take(TOO_MANY_ROWS).map(row).collect(), header.diagonals, end)?;
        Ok(Self::of_board(header, tokens))
    }

    pub fn place(&self) -> Place {
        match &self.body {
            Body::Board(tokens) => tokens.cells()[0].place,
            Body::List(_, place) => *place,
        }
    }

    pub fn into_grid(self) -> Result<Grid, ReadError> {
        let Body::Board(tokens) = &self.body else { return Err(self.place().error(NO_BOARD)) };
        let mut cells = 0..;
        tokens.try_map(|token| pin(token.span(), cells.next().unwrap_or_default()))
    }

    /// An operator grid that has equations, as none of its operators is undecided.
    pub fn into_placed_grid(self) -> Result<Grid, ReadError> {
        if let Body::Board(tokens) = &self.body {
            require_operators(tokens, "the solver needs all operators")?;
        }
        self.into_grid()
    }

    pub fn into_puzzle(self) -> Result<AnyPuzzle, ReadError> {
        if self.header.title.len() + self.header.author.len() > MAX_CREDITS {
            let cause = format!("this puzzle’s title and author may have {} kB together, no more", MAX_CREDITS / 1000);
            return Err(self.place().error(cause));
        }
        let (title, author) = (one_line(&self.header.title), one_line(&self.header.author));
        Ok(match self.body {
            Body::Board(tokens) => AnyPuzzle::Board(lettered(&tokens)?).credited(&title, &author),
            Body::List(equations, _) => AnyPuzzle::List(ListPuzzle { equations: equations.into(), title, author }),
        })
    }

    pub fn into_board_puzzle(self) -> Result<Puzzle, ReadError> {
        let place = self.place();
        match self.into_puzzle()? {
            AnyPuzzle::Board(puzzle) => Ok(puzzle),
            AnyPuzzle::List(_) => Err(place.error(NO_BOARD)),
        }
    }
}

fn lettered(tokens: &Board<Token>) -> Result<Puzzle, ReadError> {
    let mut words = Words::default();
    let board = tokens.try_map(|token| match token.text.as_str() {
        "?" => Err(token.place.error("“?” belongs in an operator grid; a puzzle has a word in each cell")),
        _ => words.numeral(token.span()),
    })?;
    require_operators(tokens, "a puzzle has all its operators")?;
    Puzzle::new(board).ok_or_else(|| Place::START.error("there are more than ten letters"))
}

/// Points at the cell before the first `?` among the operators.
fn require_operators(tokens: &Board<Token>, rule: &str) -> Result<(), ReadError> {
    let frame = tokens.frame();
    let Some(place) = frame.undecided().first() else { return Ok(()) };
    let cell = &tokens.cells()[place.row / 2 * frame.size() + place.column / 2];
    Err(cell.place.error(format!("next to this cell, a “?” leaves an operator to the generator, but {rule}")))
}
