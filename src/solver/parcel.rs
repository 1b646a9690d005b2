//! Copies of cases and events that can go to another thread.
//!
//! The solver shares its polynomials through `Rc`, which must stay on one thread. A parcel owns a deep copy, and builds
//! the value anew where it is opened.

use std::collections::VecDeque;
use std::rc::Rc;

use super::case::{Basis, Case, Equation, Notes, Task};
use super::event::{
    Assumption, CaseId, Contradiction, Derivation, Event, Happening, Origin, Size, Splitting, Unfinished,
};
use super::family::Family;
use super::inequalities::{Alternatives, Inequalities, KnownFactor};
use super::open_case::{Entrance, OpenCase};
use super::remainder::Remainder;
use super::step::Step;
use super::substitution::Substitution;
use crate::algebra::{Poly, Rational, Var};

pub(super) type Parcel<T> = Box<dyn FnOnce() -> T + Send>;

pub(super) trait Pack: Sized + 'static {
    fn pack(&self) -> Parcel<Self>;
}

macro_rules! pack_as_they_are {
    ($($type:ty),*) => {$(
        impl Pack for $type {
            fn pack(&self) -> Parcel<Self> {
                let copy = Clone::clone(self);
                Box::new(move || copy)
            }
        }
    )*};
}
pack_as_they_are!(bool, u8, u64, usize, String, Var, Poly, (Var, Rational), Substitution, Step, Basis, Notes);
pack_as_they_are!(CaseId, Origin, Size, Assumption, (CaseId, Vec<Assumption>), Contradiction, Unfinished);

/// The compiler refuses a list that leaves out a field.
macro_rules! pack_by_parts {
    ($($type:ident { $($field:ident),* })*) => {$(
        impl Pack for $type {
            fn pack(&self) -> Parcel<Self> {
                let Self { $($field),* } = self;
                $(let $field = $field.pack();)*
                Box::new(move || Self { $($field: $field()),* })
            }
        }
    )*};
}
pack_by_parts! {
    OpenCase { case, entrance, spent }
    Entrance { assumptions, alternatives, substitutions }
    Case {
        id, equations, inequalities, chain, to_do, parameters, unknowns, basis, derived, origin, fixed, notes, treated,
        meanings, scales, has_changed_variables
    }
    Equation { poly, factors, is_undecided, origin }
    Inequalities { assumed, factors, alternatives }
    KnownFactor { factor, origin, collected }
    Alternatives { members, origin }
    Event { case, step, happening, size, origin, remainder }
    Splitting { method, equation, var, coefficients, equations, subcases }
    Derivation { argument, equations, meanings, formulas, added, subcases }
    Family { free, chain, nonzero }
    Remainder { equations, family }
}

macro_rules! pack_variant {
    ($value:expr; $($variant:ident($($part:ident),*))*; $($record:ident { $($field:ident),* })*) => {
        match $value {
            $(Self::$variant($($part),*) => {
                $(let $part = $part.pack();)*
                Box::new(move || Self::$variant($($part()),*))
            })*
            $(Self::$record { $($field),* } => {
                $(let $field = $field.pack();)*
                Box::new(move || Self::$record { $($field: $field()),* })
            })*
        }
    };
}

impl Pack for Task {
    fn pack(&self) -> Parcel<Self> {
        pack_variant!(self; Factorise(poly) DistinguishFactors(poly) Substitute(poly, var);)
    }
}

impl Pack for Happening {
    fn pack(&self) -> Parcel<Self> {
        pack_variant!(self;
            Queued(step, poly) Substituted(link) Factorised(poly, factors) Branched(subcases) Split(splitting)
            Specialised(link) Closed(contradiction) Solved(family) Unfinished(reason) Derived(derivation);
            Opened {} Rewritten { removed, added } Parametrised { equation, point, subcases }
        )
    }
}

impl<T: Pack> Pack for Rc<T> {
    fn pack(&self) -> Parcel<Self> {
        let inner = T::pack(self);
        Box::new(move || Self::new(inner()))
    }
}

impl<T: Pack> Pack for Option<T> {
    fn pack(&self) -> Parcel<Self> {
        let inner = self.as_ref().map(T::pack);
        Box::new(move || inner.map(|open| open()))
    }
}

macro_rules! pack_lists {
    ($($list:ty),*) => {$(
        impl<T: Pack> Pack for $list {
            fn pack(&self) -> Parcel<Self> {
                let items: Vec<Parcel<T>> = self.iter().map(T::pack).collect();
                Box::new(move || items.into_iter().map(|open| open()).collect())
            }
        }
    )*};
}
pack_lists!(Vec<T>, VecDeque<T>, Rc<[T]>);
