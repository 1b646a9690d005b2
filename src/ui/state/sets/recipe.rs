//! How many puzzles of which kind a set is to have.

use serde::{Deserialize, Serialize};

use crate::deduce::Level::{self, Easy, Expert, Hard, Medium};
use crate::generate::Request;
use crate::puzzle::Symbols;
use crate::ui::state::puzzle_kind::Shape::{self, Classic, Starter, Zero};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Portion {
    pub count: u32,
    pub shape: Shape,
    pub level: Level,
    /// The most digits of a number.
    #[serde(default)]
    pub max_digits: Option<u32>,
}

const fn portion(count: u32, level: Level, shape: Shape, max_digits: u32) -> Portion {
    Portion { count, shape, level, max_digits: Some(max_digits) }
}

/// Six puzzles for each pair of school grades. They are a first guess, and were not tried on a class.
#[rustfmt::skip]
pub const BY_GRADE: [(&str, &[Portion]); 5] = [
    ("Grades 3 and 4", &[portion(5, Easy, Starter, 2), portion(1, Easy, Classic(3), 2)]),
    ("Grades 5 and 6", &[portion(4, Easy, Classic(3), 2), portion(2, Medium, Classic(3), 2)]),
    ("Grades 7 and 8", &[portion(2, Easy, Classic(3), 3), portion(3, Medium, Classic(3), 3), portion(1, Hard, Classic(3), 3)]),
    ("Grades 9 and 10", &[portion(2, Medium, Classic(3), 3), portion(2, Hard, Classic(3), 3), portion(2, Medium, Zero(5), 3)]),
    ("Grades 11 and 12", &[portion(2, Hard, Classic(3), 4), portion(2, Hard, Zero(5), 4), portion(2, Expert, Classic(3), 4)]),
];

pub fn usual_recipe() -> Vec<Portion> {
    BY_GRADE[1].1.to_vec()
}

pub(super) fn requests(recipe: &[Portion]) -> impl Iterator<Item = Request> {
    recipe.iter().flat_map(|&Portion { count, shape, level, max_digits }| {
        std::iter::repeat_n(Request { max_digits, ..shape.request(Some(level), Symbols::Letters) }, count as usize)
    })
}
