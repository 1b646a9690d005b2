//! The puzzle of a date, the same for everyone.

use crate::deduce::Level::{Easy, Expert, Hard, Medium};
use crate::engine::job::Job;
use crate::generate::Request;
use crate::puzzle::Form;
use crate::ui::state::date::Date;

pub fn title(date: Date) -> String {
    format!("Daily puzzle, {}", date.in_words())
}

/// A classic puzzle with diagonals that gets harder through the week, with the date as its seed.
pub fn job(date: Date) -> Job {
    let level = [Easy, Easy, Medium, Medium, Hard, Hard, Expert][date.weekday()];
    let request = Request { form: Form::Classic, level: Some(level), ..Request::default() };
    let seed = u64::from(date.year * 10_000 + date.month * 100 + date.day);
    Job::Generate { request, seed }
}
