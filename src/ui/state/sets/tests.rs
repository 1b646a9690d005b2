//! The making of a set, driven by actions, with the workers' part done on the spot.

use itertools::Itertools;

use super::{Action, BY_GRADE, Portion, SetMaker};
use crate::deduce::Level;
use crate::generate::up_to_renaming;
use crate::ui::state::Reducer;
use crate::ui::state::library::tests::{Browser, work};
use crate::ui::state::library::{Library, SavedSet};
use crate::ui::state::puzzle_kind::Shape;

fn act(maker: &mut SetMaker, action: Action, library: &mut Library) {
    maker.apply(action, library);
    // The last first, as workers finish in any order.
    while let Some(task) = maker.tasks().pop() {
        maker.deliver(&task, work(&task), library);
    }
}

fn made(recipe: &[Portion], library: &mut Library) -> SetMaker {
    let mut maker = SetMaker::open(None, 2, library);
    act(&mut maker, Action::Make { recipe: recipe.to_vec(), seed: 1 }, library);
    maker
}

fn starters(count: u32) -> [Portion; 1] {
    [Portion { count, shape: Shape::Starter, level: Level::Easy, max_digits: None }]
}

#[test]
fn each_grade_gets_six_puzzles_in_the_order_of_its_recipe() {
    for (name, recipe) in BY_GRADE {
        let maker = made(recipe, &mut Browser::default().tab());
        let wanted = recipe.iter().flat_map(|one| vec![Some(one.level); one.count as usize]).collect_vec();
        assert_eq!(maker.set().puzzles.iter().map(|one| one.level).collect_vec(), wanted, "{name}");
        assert_eq!(wanted.len(), 6);
    }
}

#[test]
fn no_puzzle_comes_twice_also_from_the_same_seed() {
    let mut library = Browser::default().tab();
    let mut maker = made(&starters(3), &mut library);
    act(&mut maker, Action::Make { recipe: starters(3).into(), seed: 1 }, &mut library);
    let boards = maker.set().puzzles.iter().map(|one| up_to_renaming(one.puzzle.as_board().unwrap()));
    assert_eq!(boards.unique().count(), 6);
}

#[test]
fn a_swap_follows_its_puzzle_and_every_change_is_stored_and_can_be_undone() {
    let library = &mut Browser::default().tab();
    let mut maker = made(&starters(3), library);
    let before = maker.set().puzzles.clone();
    maker.apply(Action::Swap { index: 0, seed: 50 }, library);
    act(&mut maker, Action::MoveDown(0), library);
    act(&mut maker, Action::Remove(2), library);
    act(&mut maker, Action::Rename("Class 5b".to_owned()), library);
    let stored = SetMaker::open(maker.key.clone(), 2, library);
    let [first, second] = &stored.set().puzzles[..] else { panic!("{:?}", stored.set()) };
    assert!(*first == before[1] && !before.contains(second) && stored.title == "Class 5b");
    (0..3).for_each(|_| act(&mut maker, Action::Undo, library));
    assert_eq!(library.get::<SavedSet>(&maker.key.unwrap()).unwrap().content.puzzles, before);
}

#[test]
fn two_tabs_add_to_each_other() {
    let browser = Browser::default();
    let mut first = made(&starters(3), &mut browser.tab());
    let mut second = SetMaker::open(first.key.clone(), 2, &browser.tab());
    act(&mut first, Action::Remove(0), &mut browser.tab());
    act(&mut second, Action::HideHints(true), &mut browser.tab());
    let stored = browser.tab().get::<SavedSet>(&first.key.unwrap()).unwrap().content;
    assert_eq!((stored.puzzles.len(), stored.hides_hints), (2, true));
}

#[test]
fn stopping_keeps_what_is_made_and_too_many_are_refused() {
    let library = &mut Browser::default().tab();
    let mut maker = SetMaker::open(None, 1, library);
    maker.apply(Action::Make { recipe: starters(3).into(), seed: 1 }, library);
    let task = maker.tasks().remove(0);
    maker.deliver(&task, work(&task), library);
    maker.apply(Action::Stop, library);
    assert_eq!((maker.set().puzzles.len(), maker.tasks().len()), (1, 0));
    maker.apply(Action::Make { recipe: starters(200).into(), seed: 1 }, library);
    assert_eq!(maker.message.as_deref(), Some("A set holds 200 puzzles at most, not 201."));
}

#[test]
fn undo_reaches_across_a_reload() {
    let library = &mut Browser::default().tab();
    let mut maker = made(&starters(3), library);
    let before = maker.set().clone();
    act(&mut maker, Action::Remove(1), library);
    maker.bookmark(library);
    let mut reloaded = SetMaker::open(maker.key, 2, library);
    act(&mut reloaded, Action::Undo, library);
    assert_eq!(*reloaded.set(), before);
}

#[test]
fn puzzles_that_were_being_made_go_on_after_a_reload_and_only_once() {
    let library = &mut Browser::default().tab();
    let mut maker = SetMaker::open(None, 1, library);
    maker.apply(Action::Make { recipe: starters(3).into(), seed: 1 }, library);
    let task = maker.tasks().remove(0);
    maker.deliver(&task, work(&task), library);
    maker.bookmark(library);

    let mut reloaded = SetMaker::open(None, 1, library);
    assert_eq!((reloaded.order.as_ref().unwrap().made().count(), reloaded.tasks().len()), (1, 1));
    act(&mut reloaded, Action::Refresh, library);
    assert_eq!(reloaded.set().puzzles.len(), 3);
    assert!(SetMaker::open(None, 1, library).order.is_none());
}
