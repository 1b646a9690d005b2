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
}

const fn portion(count: u32, level: Level, shape: Shape) -> Portion {
    Portion { count, shape, level }
}

/// Six puzzles for each pair of school grades. They are a first guess, and were not tried on a class.
pub const BY_GRADE: [(&str, &[Portion]); 5] = [
    ("Grades 3 and 4", &[portion(5, Easy, Starter), portion(1, Easy, Classic(3))]),
    ("Grades 5 and 6", &[portion(4, Easy, Classic(3)), portion(2, Medium, Classic(3))]),
    ("Grades 7 and 8", &[portion(2, Easy, Classic(3)), portion(3, Medium, Classic(3)), portion(1, Hard, Classic(3))]),
    ("Grades 9 and 10", &[portion(2, Medium, Classic(3)), portion(2, Hard, Classic(3)), portion(2, Medium, Zero(5))]),
    ("Grades 11 and 12", &[portion(2, Hard, Classic(3)), portion(2, Hard, Zero(5)), portion(2, Expert, Classic(3))]),
];

pub fn usual_recipe() -> Vec<Portion> {
    BY_GRADE[1].1.to_vec()
}

pub(super) fn requests(recipe: &[Portion]) -> impl Iterator<Item = Request> {
    recipe
        .iter()
        .flat_map(|one| std::iter::repeat_n(one.shape.request(Some(one.level), Symbols::Letters), one.count as usize))
}
