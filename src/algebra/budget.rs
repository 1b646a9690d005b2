//! Limits that hold inside long operations.

use std::cell::Cell;
use std::fmt;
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
    /// The polynomials outgrew the allowed memory.
    #[error("it needed more memory than its budget allows")]
    Memory,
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
    max_bytes: u64,
    interrupt: Option<Interrupt>,
}

impl Budget {
    /// A budget without limits.
    pub fn unlimited() -> Self {
        Self {
            allowed: u64::MAX,
            spent: Cell::new(0),
            next_poll: Cell::new(0),
            max_terms: usize::MAX,
            max_bytes: u64::MAX,
            interrupt: None,
        }
    }

    /// Allows this many units of work.
    pub fn with_work(self, allowed: u64) -> Self {
        Self { allowed, ..self }
    }

    /// Allows polynomials of up to this many terms.
    pub fn with_terms(self, max_terms: usize) -> Self {
        Self { max_terms, ..self }
    }

    /// Allows an operation about this many bytes for its result and its tables.
    pub fn with_bytes(self, max_bytes: u64) -> Self {
        Self { max_bytes, ..self }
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

    /// Admits a polynomial in the making, which takes this many bytes for each term.
    pub(crate) fn admit_terms(&self, terms: usize, bytes_each: u64) -> Result<(), Overrun> {
        if terms > self.max_terms {
            return Err(Overrun::Terms(self.max_terms));
        }
        self.admit_bytes(bytes_each.saturating_mul(terms as u64))
    }

    pub(crate) fn admit_bytes(&self, bytes: u64) -> Result<(), Overrun> {
        if bytes > self.max_bytes { Err(Overrun::Memory) } else { Ok(()) }
    }

    /// Runs `attempt` on at most this much of the work. `None` if it outgrows that or the limits on size;
    /// an error only if the whole budget is used up or interrupted.
    pub(crate) fn within<T>(
        &self,
        work: u64,
        attempt: impl FnOnce(&Self) -> Result<T, Overrun>,
    ) -> Result<Option<T>, Overrun> {
        let part = self.clone().with_work(self.allowed.min(self.spent().saturating_add(work)));
        let result = attempt(&part);
        self.spent.set(part.spent());
        match result {
            Err(Overrun::Interrupted) => Err(Overrun::Interrupted),
            Err(Overrun::Work) if part.allowed == self.allowed => Err(Overrun::Work),
            result => Ok(result.ok()),
        }
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("allowed", &self.allowed)
            .field("spent", &self.spent())
            .field("max_terms", &self.max_terms)
            .field("max_bytes", &self.max_bytes)
            .finish_non_exhaustive()
    }
}
