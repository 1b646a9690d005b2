//! The form for a recipe.

use yew::prelude::*;

use crate::ui::components::Icon;
use crate::ui::components::controls::{button, icon_button, number_field, primary, select};
use crate::ui::components::puzzle_kind::{level_field, shape_field};
use crate::ui::platform::browser::fresh_seed;
use crate::ui::platform::field::use_field;
use crate::ui::platform::hooks::{When, changing};
use crate::ui::state::sets::{Action, BY_GRADE, Portion, usual_recipe};

const MOST_OF_A_KIND: u32 = 50;
const MOST_DIGITS: u32 = 6;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// That of the button.
    pub label: &'static str,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Recipe(Props { label, dispatch }: &Props) -> Html {
    let (recipe, set) = use_field("recipe".to_owned(), usual_recipe);
    let rows = recipe.iter().enumerate().map(|(index, &Portion { count, shape, level, .. })| {
        let set_count = changing(&recipe, set.clone(), move |all, to: Option<u32>| all[index].count = to.unwrap_or(1));
        let remove = changing(&recipe, set.clone(), move |all, _| _ = all.remove(index));
        html! {
            <div class="fields portion" role="group" aria-label={format!("Kind {}", index + 1)}>
                { number_field("How many", Some(count), 1..=MOST_OF_A_KIND, "1", set_count) }
                { level_field(shape, level, changing(&recipe, set.clone(), move |all, to| all[index].level = to)) }
                { shape_field(shape, changing(&recipe, set.clone(), move |all, to| all[index].shape = to)) }
                { icon_button(Icon::Close, "Leave this kind out", recipe.len() > 1, remove) }
            </div>
        }
    });
    let grade = BY_GRADE.iter().position(|(_, portions)| *portions == recipe);
    let grades = BY_GRADE.iter().enumerate().map(|(index, (name, _))| (Some(index), (*name).to_owned()));
    let grades = grades.chain(grade.is_none().then(|| (None, "Your own recipe".to_owned()))).collect();
    let add = changing(&recipe, set.clone(), |all, _| all.extend(all.last().map(|&last| Portion { count: 1, ..last })));
    let wanted = recipe.clone();
    let max_digits = recipe.iter().map(|portion| portion.max_digits).max().flatten();
    let set_digits = changing(&recipe, set.clone(), |all, to| all.iter_mut().for_each(|one| one.max_digits = to));
    html! {
        <div class="recipe">
            <div class="fields">
                { select("For", grades, &grade, set.when(|grade: Option<usize>| Some(BY_GRADE[grade?].1.to_vec()))) }
                { number_field("Most digits", max_digits, 2..=MOST_DIGITS, "any", set_digits) }
            </div>
            { for rows }
            <div class="row">
                { primary(label, dispatch.reform(move |_| Action::Make { recipe: wanted.clone(), seed: fresh_seed() })) }
                { button("Another kind", add) }
            </div>
        </div>
    }
}
