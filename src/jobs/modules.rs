//! Which of the site's modules does which job. A module holds the code of its own jobs, and no other.

use super::job::{Context, Failure, Job};
use super::post::{pack, unpack};
use super::{checking, designing, differential, documents, making, steering, tutoring};

/// A module that runs in web workers.
#[derive(Debug)]
pub struct Module {
    /// As `www/loader.js` knows it.
    pub name: &'static str,
    /// Does a packed job, and packs its reply.
    pub answer: fn(&[u8], &mut Context<'_>) -> Result<Vec<u8>, Failure>,
}

/// A job that has a place in the table.
pub trait Assigned: Job {
    const MODULE: &'static str;
    const NAME: &'static str;
}

/// A job on its way to a worker.
#[derive(Debug)]
pub struct Parcel {
    pub module: &'static str,
    pub message: Vec<u8>,
}

impl Parcel {
    pub fn new<J: Assigned>(job: &J) -> Self {
        Self { module: J::MODULE, message: pack(&(J::NAME, job)) }
    }
}

fn answer<J: Job>(job: &[u8], context: &mut Context<'_>) -> Result<Vec<u8>, Failure> {
    Ok(pack(&unpack::<J>(job)?.run(context)?))
}

macro_rules! modules {
    ($($(#[$doc:meta])* $module:ident = $name:literal: [$($job:ty),+ $(,)?])*) => {
        impl Module {
            $($(#[$doc])* pub const $module: Self = Self {
                name: $name,
                answer: |message, context| match postcard::take_from_bytes::<&str>(message) {
                    $(Ok((name, job)) if name == <$job>::NAME => answer::<$job>(job, context),)+
                    _ => Err(Failure::damaged_message()),
                },
            };)*

            /// For tests and benchmarks, which have all modules in one program.
            pub fn named(name: &str) -> Option<Self> {
                [$(Self::$module),*].into_iter().find(|module| module.name == name)
            }
        }

        $($(impl Assigned for $job {
            const MODULE: &'static str = $name;
            const NAME: &'static str = stringify!($job);
        })+)*
    };
}

modules! {
    /// A student waits for this one, so it has no computer algebra.
    TUTOR = "tutor": [
        tutoring::Verify, tutoring::Grade, tutoring::Rate, tutoring::Hint, tutoring::Explain, tutoring::FindBetter
    ]
    ENGINE = "engine": [
        making::Generate,
        making::GenerateEach,
        making::Mend,
        making::SolveGrid,
        making::SmallNumbers,
        making::RollUntilUnique,
        designing::FindFamily,
        designing::FitSigns,
        designing::Adjust,
        designing::Outline,
        checking::NotUnique,
        checking::FewestGivens,
        checking::Diagnose,
        checking::Clash,
        documents::Document,
        documents::QrCode,
        steering::Steer<steering::Run>,
        steering::Steer<steering::Make>,
        steering::Steer<steering::Preview>,
        steering::Steer<steering::Inspect>,
        steering::Steer<steering::Show>,
        steering::Steer<steering::Export>,
    ]
    DIFFERENTIAL = "differential": [differential::Request]
}
