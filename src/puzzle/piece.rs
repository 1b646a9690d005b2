//! A condition from left to right, for whatever writes or draws it.

use super::expression::Expression;
use super::word::Word;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Word(Word),
    /// One of `+ − × ÷ = < ≤ > ≥ ≠`, with room on both sides.
    Sign(char),
    /// A bracket, a decimal point, the sign of a root, or the minus in front of a sum.
    Mark(char),
    Exponent(Vec<Self>),
    /// `mod`, or the name of a property.
    Name(&'static str),
}

/// The signs of the roots of degree 2, 3 and 4.
pub(crate) const ROOTS: [char; 3] = ['√', '∛', '∜'];

impl Expression {
    /// The pieces of this condition.
    pub fn pieces(&self) -> Vec<Piece> {
        let zero = Self::Word(Word::of(0));
        let (sign, [left, right]) = match self {
            Self::Property(property, value) => {
                return [
                    vec![Piece::Name(property.name()), Piece::Mark('(')],
                    value.pieces_of_value(),
                    vec![Piece::Mark(')')],
                ]
                .concat();
            }
            Self::Comparison(comparison, sides) => (comparison.sign(), sides.each_ref()),
            _ => ('=', self.sides().unwrap_or([self, &zero])),
        };
        let mut pieces = Vec::new();
        left.push_bare(&mut pieces);
        pieces.push(Piece::Sign(sign));
        right.push_bare(&mut pieces);
        pieces
    }

    /// The pieces of a calculation that is no condition.
    pub fn pieces_of_value(&self) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.push_bare(&mut pieces);
        pieces
    }

    /// Without brackets round the whole.
    fn push_bare(&self, pieces: &mut Vec<Piece>) {
        let terms = if let Self::Sum(terms) = self { terms } else { std::slice::from_ref(self) };
        if let [Self::Remainder(pair)] = terms {
            pair[0].push_factor(pieces);
            pieces.push(Piece::Name("mod"));
            return pair[1].push_factor(pieces);
        }
        for (index, term) in terms.iter().enumerate() {
            let (sign, unsigned) = if let Self::Negative(inner) = term { ('−', &**inner) } else { ('+', term) };
            match (index, sign) {
                (0, '+') => {}
                (0, _) => pieces.push(Piece::Mark(sign)),
                _ => pieces.push(Piece::Sign(sign)),
            }
            unsigned.push_product(pieces);
        }
    }

    fn push_product(&self, pieces: &mut Vec<Piece>) {
        let Self::Product(factors, _) = self else { return self.push_factor(pieces) };
        for (index, part) in self.parts().enumerate() {
            if index == 0 {
                part.push_product(pieces);
            } else {
                pieces.push(Piece::Sign(if index < factors.len() { '×' } else { '÷' }));
                part.push_factor(pieces);
            }
        }
    }

    fn push_factor(&self, pieces: &mut Vec<Piece>) {
        match self {
            Self::Word(word) => pieces.push(Piece::Word(word.clone())),
            Self::Power(base, exponent) => {
                base.push_factor(pieces);
                pieces.push(Piece::Exponent(vec![Piece::Word(Word::of(exponent))]));
            }
            Self::Raised(pair) => {
                let mut exponent = Vec::new();
                pair[0].push_factor(pieces);
                pair[1].push_bare(&mut exponent);
                pieces.push(Piece::Exponent(exponent));
            }
            Self::Root(inner, degree) => {
                pieces.push(Piece::Mark(ROOTS[usize::from(degree - 2)]));
                inner.push_factor(pieces);
            }
            Self::Decimal(parts) => {
                let words = self.words();
                let decimals = Word::of(words[1..].iter().map(|word| word.as_str()).collect::<String>());
                parts[0].push_factor(pieces);
                pieces.extend([Piece::Mark('.'), Piece::Word(decimals)]);
            }
            _ => {
                pieces.push(Piece::Mark('('));
                self.push_bare(pieces);
                pieces.push(Piece::Mark(')'));
            }
        }
    }
}

/// As text, with each letter or digit as `shown` gives it.
pub(crate) fn write_pieces(pieces: &[Piece], shown: &dyn Fn(char) -> char) -> String {
    let text = |piece: &Piece| match piece {
        Piece::Word(word) => word.as_str().chars().map(shown).collect(),
        Piece::Sign(sign) => format!(" {sign} "),
        Piece::Mark(mark) => mark.to_string(),
        Piece::Name("mod") => " mod ".to_owned(),
        Piece::Name(name) => (*name).to_owned(),
        Piece::Exponent(word) if word.len() == 1 => format!("^{}", write_pieces(word, shown)),
        Piece::Exponent(inner) => format!("^({})", write_pieces(inner, shown)),
    };
    pieces.iter().map(text).collect()
}
