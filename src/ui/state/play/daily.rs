//! The puzzle of a date, the same for everyone.

use crate::deduce::Level;
use crate::engine::job::Job;
use crate::generate::Request;
use crate::puzzle::Form;

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Date {
    pub year: u32,
    /// From 1.
    pub month: u32,
    pub day: u32,
    /// 0 is Sunday.
    pub weekday: u32,
}

impl Date {
    pub fn title(self) -> String {
        format!("Daily puzzle, {} {} {}", self.day, MONTHS[(self.month as usize + 11) % 12], self.year)
    }

    /// A classic puzzle with diagonals that gets harder through the week, with the date as its seed.
    pub fn job(self) -> Job {
        use Level::{Easy, Expert, Hard, Medium};
        let level = [Easy, Easy, Medium, Medium, Hard, Hard, Expert][self.weekday as usize % 7];
        let request = Request { form: Form::Classic, level: Some(level), ..Request::default() };
        Job::Generate { request, seed: u64::from(self.year) * 10_000 + u64::from(self.month * 100 + self.day) }
    }
}
