//! Days, which name the daily puzzles.

use serde::{Deserialize, Serialize};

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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Date {
    pub year: u32,
    /// From 1.
    pub month: u32,
    pub day: u32,
}

impl Date {
    /// 0 is Sunday.
    pub fn weekday(self) -> usize {
        // Counting from March puts the leap day last, and the months before it then have (153 m + 2) / 5 days.
        let months = self.year * 12 + self.month - 3;
        let (year, month) = (months / 12, months % 12);
        let days = 365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + self.day;
        (days as usize + 2) % 7
    }

    /// "4 January 2027".
    pub fn in_words(self) -> String {
        format!("{} {} {}", self.day, MONTHS[(self.month as usize + 11) % 12], self.year)
    }

    /// The date that [`Date::in_words`] wrote.
    pub fn from_words(text: &str) -> Option<Self> {
        let [day, month, year] = text.split(' ').collect::<Vec<_>>()[..] else { return None };
        let month = MONTHS.iter().position(|name| *name == month)? as u32 + 1;
        Some(Self { year: year.parse().ok()?, month, day: day.parse().ok()? })
    }
}

#[test]
fn weekdays_follow_the_calendar() {
    let days = [(2027, 1, 4), (2027, 2, 28), (2028, 2, 29), (2028, 3, 1), (2000, 1, 1), (2100, 3, 1)];
    assert_eq!(days.map(|(year, month, day)| Date { year, month, day }.weekday()), [1, 0, 2, 3, 6, 1]);
}
