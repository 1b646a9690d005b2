//! Limits that hold inside long operations.

use std::cell::Cell;
use std::rc::Rc;

/// Asked now and then whether to stop. It lets a caller bring in a clock.
pub type Interrupt = Rc<dyn Fn() -> bool>;

/// Work between two calls of the interrupt: about a millisecond.
const POLL_INTERVAL: u64 = 100_000;

/// Why an operation was cut short.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Overrun {
    /// The allowed work is used up.
    #[error("it needed more work than its budget allows")]
    Work,
    /// A polynomial outgrew the given number of terms.
    #[error("a polynomial grew beyond {0} terms")]
    Terms(usize),
    /// Exponents outgrew their storage.
    #[error("the exponents grew too large")]
    Degree,
    /// The interrupt asked to stop.
    #[error("the time limit was reached")]
    Interrupted,
}

/// An allowance of work and size. A unit of work is about one product of two terms; it is counted
/// rather than timed, so a computation ends at the same place on every machine.
#[derive(Clone)]
pub struct Budget {
    allowed: u64,
    spent: Cell<u64>,
    next_poll: Cell<u64>,
    max_terms: usize,
    interrupt: Option<Interrupt>,
}

impl Budget {
    /// A budget without limits.
    pub fn unlimited() -> Self {
        Self { allowed: u64::MAX, spent: Cell::new(0), next_poll: Cell::new(0), max_terms: usize::MAX, interrupt: None }
    }

    /// Allows this many units of work.
    pub fn with_work(self, allowed: u64) -> Self {
        Self { allowed, ..self }
    }

    /// Allows polynomials of up to this many terms.
    pub fn with_terms(self, max_terms: usize) -> Self {
        Self { max_terms, ..self }
    }

    /// Also stops as soon as `interrupt` returns true.
    pub fn with_interrupt(self, interrupt: Option<Interrupt>) -> Self {
        Self { interrupt, ..self }
    }

    /// The work done so far.
    pub fn spent(&self) -> u64 {
        self.spent.get()
    }

    /// Books work that is about to be done.
    pub(crate) fn spend(&self, work: u64) -> Result<(), Overrun> {
        let spent = self.spent.get().saturating_add(work);
        self.spent.set(spent.min(self.allowed));
        if spent > self.allowed {
            return Err(Overrun::Work);
        }
        if spent >= self.next_poll.get() {
            if self.interrupt.as_ref().is_some_and(|stop| stop()) {
                return Err(Overrun::Interrupted);
            }
            self.next_poll.set(spent.saturating_add(POLL_INTERVAL));
        }
        Ok(())
    }

    /// Books the work of nested loops of these lengths.
    pub(crate) fn spend_loops(&self, lengths: &[usize]) -> Result<(), Overrun> {
        self.spend(lengths.iter().fold(1, |work: u64, &length| work.saturating_mul(length as u64)))
    }

    pub(crate) fn admit_terms(&self, terms: usize) -> Result<(), Overrun> {
        if terms > self.max_terms { Err(Overrun::Terms(self.max_terms)) } else { Ok(()) }
    }
}
