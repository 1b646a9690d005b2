//! What a method is given, and what it gives back.

use std::rc::Rc;

use crate::deduce::clues::{Clues, Knowledge, Var, Vars, View};
use crate::deduce::notation::Notation;
use crate::deduce::technique::{Level, Technique};
use crate::language::Sentence;

pub struct Method {
    /// What a step is called, unless its view is more telling.
    pub technique: Technique,
    /// The lowest level of any of its findings.
    pub level: Level,
    /// Reports each use of the method to the scene.
    pub find: fn(&mut Scene),
    /// The reasons for one finding. The lines were quoted before, and the conclusion is drawn after.
    pub argue: fn(&Brief) -> Vec<Sentence>,
}

/// The form in which a reader needs a view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reading {
    /// Whichever is shortest to arrive at.
    Any,
    /// With its words, and otherwise as written.
    Words,
    /// With its words, and with nothing subtracted or divided.
    Balance,
    /// In single letters.
    Gathered,
    /// Only that the first letter is less than the second.
    Order(Var, Var),
    /// Only whether these letters add up to an even number.
    Parity(Var, Var),
}

impl Reading {
    /// The simplest form that the view has.
    pub fn tidiest(view: &View) -> Self {
        if view.is_ending { Self::Balance } else { Self::Gathered }
    }
}

#[derive(Clone)]
pub struct Use {
    pub view: Rc<View>,
    pub reading: Reading,
}

/// Something new that a method can tell.
#[derive(Clone)]
pub struct Finding {
    pub method: &'static Method,
    pub technique: Technique,
    pub level: Level,
    /// The main view comes first.
    pub uses: Vec<Use>,
    /// Tells the method's findings on the same views apart. Often a letter.
    pub focus: usize,
    /// With the conclusion, but not yet what follows from it.
    pub after: Knowledge,
    /// About the words of the argument and the sums that a reader has to do, without quotes and conclusion.
    pub effort: u32,
    /// The digits that a reader has to try, and that are not listed.
    pub unlisted: u32,
}

impl Finding {
    /// The same argument where other things are known, if it still tells something.
    pub fn repeated(&self, clues: &Clues, knowledge: &Knowledge, ceiling: Level) -> Option<Self> {
        let views = self.uses.iter().map(|used| clues.view(&used.view.source, knowledge));
        let views: Vec<_> = views.collect::<Option<_>>()?;
        clues.spend(2 * views.len());
        let mut scene = Scene::new(clues, knowledge, &views, ceiling);
        scene.focus = Some(self.focus);
        scene.search(self.method);
        let main = |finding: &Self| finding.uses.first().map(|used| used.view.source.clone());
        let alike = scene.findings.into_iter().filter(|other| main(other) == main(self));
        alike.min_by_key(|other| (!other.after.is_impossible(), other.after.doubt()))
    }
}

/// What is known and what there is to look at. It collects the findings.
pub struct Scene<'a> {
    pub clues: &'a Clues<'a>,
    pub knowledge: &'a Knowledge,
    pub views: &'a [Rc<View>],
    pub ceiling: Level,
    /// If set, findings with another focus are not wanted.
    focus: Option<usize>,
    method: Option<&'static Method>,
    findings: Vec<Finding>,
}

impl<'a> Scene<'a> {
    pub(super) fn new(clues: &'a Clues, knowledge: &'a Knowledge, views: &'a [Rc<View>], ceiling: Level) -> Self {
        Self { clues, knowledge, views, ceiling, focus: None, method: None, findings: Vec::new() }
    }

    pub(super) fn search(&mut self, method: &'static Method) {
        if method.level <= self.ceiling {
            self.method = Some(method);
            (method.find)(self);
        }
    }

    pub(super) fn into_findings(self) -> Vec<Finding> {
        self.findings
    }

    pub fn wants(&self, focus: usize) -> bool {
        self.focus.is_none_or(|wanted| wanted == focus)
    }

    /// Notes a finding, unless it tells nothing new or is too hard.
    pub fn report(&mut self, uses: &[(&Rc<View>, Reading)], report: Report) {
        let Report { focus, after, level, effort, unlisted, technique } = report;
        let Some(method) = self.method.filter(|_| after != *self.knowledge && self.wants(focus)) else { return };
        let level = uses.iter().map(|used| used.0.level()).fold(level.max(method.level), Level::max);
        if level <= self.ceiling {
            let uses = uses.iter().map(|&(view, reading)| Use { view: view.clone(), reading }).collect();
            let technique = technique.unwrap_or(method.technique);
            self.findings.push(Finding { method, technique, level, uses, focus, after, effort, unlisted });
        }
    }
}

/// A method's own part of a [`Finding`].
pub struct Report {
    pub focus: usize,
    pub after: Knowledge,
    pub level: Level,
    pub effort: u32,
    pub unlisted: u32,
    /// In place of the method's.
    pub technique: Option<Technique>,
}

impl Report {
    pub fn new(after: Knowledge, effort: u32) -> Self {
        Self { focus: 0, after, level: Level::Easy, effort, unlisted: 0, technique: None }
    }
}

/// A finding to argue for.
pub struct Brief<'a> {
    pub clues: &'a Clues<'a>,
    pub notation: Notation<'a>,
    pub finding: &'a Finding,
    pub before: &'a Knowledge,
    /// The letters and carries about which something is concluded. The rest of the finding is of no use later.
    pub concluded: Vars,
}

impl Brief<'_> {
    pub fn view(&self) -> &View {
        &self.finding.uses[0].view
    }
}
