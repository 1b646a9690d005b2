//! Days, which name the daily puzzles.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::language::say;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Date {
    pub year: u32,
    /// From 1.
    pub month: u32,
    pub day: u32,
}

impl Date {
    /// Days since a Sunday long ago.
    pub fn number(self) -> usize {
        // Counting from March puts the leap day last, and the months before it then have (153 m + 2) / 5 days.
        let months = self.year * 12 + self.month - 3;
        let (year, month) = (months / 12, months % 12);
        (365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + self.day + 2) as usize
    }

    /// 0 is Sunday.
    pub fn weekday(self) -> usize {
        self.number() % 7
    }

    /// The first day of the month that is so many later.
    pub fn month_after(self, months: i32) -> Self {
        let months = (self.year * 12 + self.month - 1).saturating_add_signed(months);
        Self { year: months / 12, month: months % 12 + 1, day: 1 }
    }

    pub fn days_in_month(self) -> u32 {
        (self.month_after(1).number() - self.month_after(0).number()) as u32
    }

    /// Reads "2027-01-04". `None` unless there is such a day.
    pub fn parse(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, '-').map(|part| part.parse().ok());
        let date = Self { year: parts.next()??, month: parts.next()??, day: parts.next()?? };
        let has_month = (1900..=9999).contains(&date.year) && (1..=12).contains(&date.month);
        (has_month && (1..=date.days_in_month()).contains(&date.day)).then_some(date)
    }

    fn said_month(self) -> String {
        say!(&format!("month-{}", self.month))
    }

    /// In the page's language.
    pub fn said(self) -> String {
        say!("date", day = self.day as usize, month = self.said_month(), year = self.year.to_string())
    }

    pub fn said_month_and_year(self) -> String {
        say!("month-of-year", month = self.said_month(), year = self.year.to_string())
    }

    /// "4 January 2027", for what is stored.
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

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

#[test]
fn only_days_of_the_calendar_are_read() {
    assert_eq!(Date::parse("2028-02-29").map(|date| date.to_string()).as_deref(), Some("2028-02-29"));
    for text in ["2027-02-29", "2027-13-01", "2027-04-31", "2027-04-00", "0-01-01", "4294967295-01-01", "2027-04"] {
        assert_eq!(Date::parse(text), None, "{text}");
    }
}

#[test]
fn weekdays_follow_the_calendar() {
    let days = [(2027, 1, 4), (2027, 2, 28), (2028, 2, 29), (2028, 3, 1), (2000, 1, 1), (2100, 3, 1)];
    assert_eq!(days.map(|(year, month, day)| Date { year, month, day }.weekday()), [1, 0, 2, 3, 6, 1]);
}
