//! Looking for the table of least effort.
//!
//! It is a beam search. Tables are compared when they have as many letters, and each row that is still open counts
//! as effort to come.

use std::collections::BTreeMap;
use std::rc::Rc;

use itertools::Itertools;

use super::{Column, Table};
use crate::deduce::clues::{Clues, Knowledge, LETTERS, View};
use crate::deduce::methods::case_effort;
use crate::deduce::technique::Level;

const EFFORT_OF_OPEN_CASE: u32 = 12;

pub struct Search<'a> {
    pub clues: &'a Clues<'a>,
    pub knowledge: &'a Knowledge,
    /// Each with the effort of reading it.
    pub views: Vec<(Rc<View>, u32)>,
    pub ceiling: Level,
    /// How many tables are followed up at each stage.
    pub width: usize,
    pub most_effort: u32,
}

struct Node {
    table: Table,
    reading: u32,
}

impl Node {
    fn effort(&self) -> u32 {
        self.table.effort + self.reading
    }

    fn outlook(&self) -> u32 {
        self.effort() + EFFORT_OF_OPEN_CASE * (self.table.cases.len() as u32 - 1)
    }
}

impl Search<'_> {
    /// A table that goes on from this one until one case is left.
    pub fn smallest(mut self, start: Table) -> Option<Table> {
        // A stage is the count of letters, and that of the columns since the last new letter.
        let mut stages = BTreeMap::from([((0, 0), vec![Node { table: start, reading: 0 }])]);
        let mut best = None;
        while let Some(((letters, idle), mut nodes)) = stages.pop_first() {
            nodes.sort_by_key(Node::outlook);
            nodes.dedup_by(|later, earlier| later.table.cases == earlier.table.cases);
            nodes.truncate(self.width);
            for next in nodes.iter().flat_map(|node| self.continuations(node)).collect_vec() {
                let now = (next.table.chosen() & LETTERS).count_ones();
                if !next.table.is_finished() {
                    stages.entry(if now > letters { (now, 0) } else { (letters, idle + 1) }).or_default().push(next);
                } else if next.effort() <= self.most_effort && is_a_table(&next.table) {
                    self.most_effort = next.effort() - 1;
                    best = Some(next.table);
                }
            }
        }
        best
    }

    /// With one more column. Only the columns that look cheapest are worked through.
    fn continuations(&self, node: &Node) -> Vec<Node> {
        let (table, room) = (&node.table, self.most_effort.saturating_sub(node.effort()));
        let is_unused = |view: &Rc<View>| !table.columns.iter().any(|own| !own.is_test && Rc::ptr_eq(&own.view, view));
        let priced = |(view, reading): &(Rc<View>, u32)| {
            let column = table.column(view, false, self.knowledge)?;
            let working = table.tries_of(&column, self.knowledge) * case_effort(view, column.target(), self.clues);
            let is_first_try = !column.tried.is_empty() || table.chosen() != 0;
            (reading + working / 2 <= room && is_first_try).then_some((reading + working, *reading, column))
        };
        let views = self.views.iter().filter(|(view, reading)| *reading <= room && is_unused(view));
        self.clues.spend(self.views.len() / 2);
        let cheapest = views.filter_map(priced).sorted_by_key(|priced| priced.0).take(4 + 2 * self.width);
        let with_test = |(_, reading, column): (u32, u32, Column)| {
            let can_test = column.tried.len() == 1 && table.cases.len() > 1;
            let test = can_test.then(|| Column { is_test: true, ..column.clone() });
            [column].into_iter().chain(test).map(move |column| (reading, column))
        };
        let longer = cheapest.flat_map(with_test).filter_map(|(reading, column)| {
            Some(Node { table: table.with(column, self.clues, self.knowledge)?, reading: node.reading + reading })
        });
        longer.filter(|next| next.effort() <= self.most_effort && next.table.level() <= self.ceiling).collect()
    }
}

/// Trying one letter in one equation takes a sentence, and no table.
fn is_a_table(table: &Table) -> bool {
    table.is_continued() || table.columns.len() > 1 || table.columns[0].tried.len() > 1
}
