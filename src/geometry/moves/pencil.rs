//! Two quadrics through a rational point.
//!
//! On a line through the point they are s·L₁ + q₁ and s·L₂ + q₂, with the tangent planes L and some s that runs along
//! it. So s can be solved for, and the cubic L₁·q₂ = L₂·q₁ is left. With t = L₁/L₂ as a new unknown, that is a quadric
//! in the other new ones.

use itertools::Itertools;

use crate::algebra::{Budget, Overrun, Poly, relations};
use crate::geometry::change::{Change, Formula, Scope};
use crate::geometry::form::Form;

const TRIES: u32 = 10_000;
const MOST_POINTS: usize = 3;

pub fn by_pencil(first: &Poly, second: &Poly, scope: Scope<'_>, budget: &Budget) -> Result<Vec<Change>, Overrun> {
    let vars = Poly::vars_of([first, second]);
    if first.total_degree() != 2 || second.total_degree() != 2 || vars.iter().any(|var| scope.parameters.contains(var))
    {
        return Ok(Vec::new());
    }
    let [first, second] = [Form::new(first, &vars, scope.new_var(0))?, Form::new(second, &vars, scope.new_var(0))?];
    let coordinates = first.coordinates();
    let mut changes = Vec::new();
    for point in first.small_zeros(&[first.poly.clone(), second.poly.clone()], TRIES, budget)?.iter().take(MOST_POINTS)
    {
        let Some(pivot) = point.iter().rposition(|entry| !entry.is_zero()) else { continue };
        let tangent = |form: &Form| Poly::dot(&form.gradient_at(point, budget)?, &coordinates, budget);
        let through = |place: usize| {
            &coordinates[place].scaled(&point[pivot].content()) - &coordinates[pivot].scaled(&point[place].content())
        };
        let mut forms = Vec::new();
        for plane in [tangent(&second)?, tangent(&first)?].into_iter().chain((0..point.len()).map(through)) {
            if !plane.is_zero() && relations(&[&forms[..], std::slice::from_ref(&plane)].concat(), budget)?.is_empty() {
                forms.push(plane.primitive());
            }
        }
        forms.push(coordinates[pivot].clone());
        let new = forms[1..]
            .iter()
            .enumerate()
            .map(|(number, form)| Formula::new(scope.new_var(number), form.clone(), forms[0].clone()));
        let new = new.collect_vec();
        let values = [Poly::one()].into_iter().chain(new.iter().map(|formula| Poly::var(formula.var))).collect_vec();
        if let Some(old) = Change::solving(&vars, &forms, &values, budget)? {
            let linear = new.last().map(|formula| formula.var);
            changes.push(Change { new, old, exceptions: vec![vec![forms[0].clone()]], linear });
        }
    }
    Ok(changes)
}
