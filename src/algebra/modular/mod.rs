//! Arithmetic modulo word-sized primes, where gcds and factors are found before they are lifted to ℤ.

mod bivariate;
mod dense;
mod factor;
mod field;
mod image;

pub(crate) use bivariate::Bivariate;
pub(crate) use dense::Dense;
pub(crate) use factor::DegreeSplit;
pub(crate) use field::Field;
pub(crate) use image::{Images, Point};
