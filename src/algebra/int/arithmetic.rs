//! The operators: a checked `i64` operation first, `IBig` when that overflows.

use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::{Int, Repr, checked_product};

macro_rules! operator {
    ($Op:ident $op:ident $OpAssign:ident $op_assign:ident $checked:path) => {
        impl $Op<&Int> for &Int {
            type Output = Int;

            #[inline]
            fn $op(self, other: &Int) -> Int {
                fn big(left: &Int, right: &Int) -> Int {
                    Int::from_big(left.big().as_ref().$op(right.big().as_ref()))
                }
                if let (Repr::Small(left), Repr::Small(right)) = (&self.0, &other.0)
                    && let Some(result) = $checked(*left, *right)
                {
                    return result.into();
                }
                big(self, other)
            }
        }

        impl $Op<&Int> for Int {
            type Output = Int;

            #[inline]
            fn $op(self, other: &Int) -> Int {
                (&self).$op(other)
            }
        }

        impl $Op for Int {
            type Output = Int;

            #[inline]
            fn $op(self, other: Int) -> Int {
                (&self).$op(&other)
            }
        }

        impl $OpAssign<&Int> for Int {
            #[inline]
            fn $op_assign(&mut self, other: &Int) {
                *self = (&*self).$op(other);
            }
        }

        impl $OpAssign for Int {
            #[inline]
            fn $op_assign(&mut self, other: Int) {
                self.$op_assign(&other);
            }
        }
    };
}

operator!(Add add AddAssign add_assign i64::checked_add);
operator!(Sub sub SubAssign sub_assign i64::checked_sub);
operator!(Mul mul MulAssign mul_assign checked_product);
operator!(Div div DivAssign div_assign i64::checked_div);
operator!(Rem rem RemAssign rem_assign i64::checked_rem);

impl Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        Int::from(0) - self
    }
}

impl Neg for Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        -&self
    }
}

impl Sum for Int {
    fn sum<I: Iterator<Item = Int>>(terms: I) -> Int {
        terms.fold(0.into(), Add::add)
    }
}

impl Product for Int {
    fn product<I: Iterator<Item = Int>>(factors: I) -> Int {
        factors.fold(1.into(), Mul::mul)
    }
}
