//! What the readers refuse at once. All lie well above real use.

/// The size of a file. A polynomial of 100,000 terms takes about 5 MB.
pub const MAX_FILE_BYTES: usize = 32 << 20;
/// The letters and digits of one word.
pub(super) const MAX_WORD: usize = 200;
/// The digits of an integer in a polynomial, and of any value in an equation list.
pub(super) const MAX_DIGITS: usize = 10_000;
pub(super) const MAX_EXPONENT: u16 = 1000;
/// Brackets within brackets.
pub(super) const MAX_NESTING: usize = 64;
pub(super) const MAX_UNKNOWNS: usize = 500;
/// Work and terms for multiplying out one file's brackets.
pub(super) const EXPANSION_WORK: u64 = 50_000_000;
pub(super) const EXPANSION_TERMS: usize = 1_000_000;
