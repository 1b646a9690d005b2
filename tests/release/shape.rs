//! The names and types of JSON fields.
//!
//! A shape is `"string"`, `"integer"` or `"boolean"`, a list of one shape, or an object of shapes. In an object,
//! `"*"` stands for every key, and a key that ends in `?` may hold `null`. Further fields are allowed.

use serde_json::{Value, json};

#[track_caller]
pub fn assert_shape(value: &Value, shape: &Value) {
    assert!(has_shape(value, shape), "{value}\ndoes not have the shape\n{shape}");
}

fn has_shape(value: &Value, shape: &Value) -> bool {
    match (value, shape) {
        (Value::String(_), _) => shape == "string",
        (Value::Bool(_), _) => shape == "boolean",
        (Value::Number(number), _) => shape == "integer" && number.is_u64(),
        (Value::Array(items), Value::Array(shapes)) => items.iter().all(|item| has_shape(item, &shapes[0])),
        (Value::Object(fields), Value::Object(shapes)) => shapes.iter().all(|(key, shape)| {
            if key == "*" {
                return fields.values().all(|field| has_shape(field, shape));
            }
            let may_be_null = key.ends_with('?');
            let field = fields.get(key.trim_end_matches('?'));
            field.is_some_and(|field| (may_be_null && field.is_null()) || has_shape(field, shape))
        }),
        _ => false,
    }
}

pub fn verdict() -> Value {
    json!({"conditions": "integer", "count": "integer", "solutions": [{"*": "integer"}]})
}

pub fn made() -> Value {
    json!({"puzzle": "string", "solution": {"*": "integer"}, "seed": "integer", "level": "string"})
}

pub fn grade() -> Value {
    json!({
        "level": "string",
        "inoue?": ["integer"],
        "virtual_inoue?": ["integer"],
        "basic_rank?": "integer",
        "strategy_rank?": "integer",
        "strategy_rounds?": "integer",
        "cut_short": ["string"],
    })
}

/// A step of an explanation, with this many levels of steps within steps.
pub fn step(depth: usize) -> Value {
    json!({
        "technique": "string",
        "level": "string",
        "lines": ["string"],
        "text": "string",
        "reason": "string",
        "chain": [if depth == 0 { json!({}) } else { step(depth - 1) }],
        "conclusion": "string",
        "candidates": {"*": ["integer"]},
    })
}

pub fn solve_report() -> Value {
    let family = json!({
        "case": "string",
        "merged": ["string"],
        "free": ["string"],
        "values": {"*": "string"},
        "nonzero": ["string"],
    });
    json!({
        "conclusion": "string",
        "complete": "boolean",
        "families": [family],
        "chains": [family],
        "splittings": [{"case": "string", "method": "integer", "variable": "string", "terms": "integer"}],
        "unfinished": [{"case": "string", "reason": "string"}],
    })
}

#[test]
fn a_shape_allows_new_fields_and_nothing_else() {
    let shape = json!({"count": "integer", "rank?": "integer", "digits": [{"*": "integer"}]});
    assert!(has_shape(&json!({"count": 1, "rank": null, "digits": [{"a": 1}], "new": true}), &shape));
    for changed in [
        json!({"count": "1", "rank": 1, "digits": []}),
        json!({"count": null, "rank": 1, "digits": []}),
        json!({"count": 1, "digits": []}),
        json!({"count": 1, "rank": 1, "digits": [{"a": "1"}]}),
    ] {
        assert!(!has_shape(&changed, &shape), "{changed}");
    }
}
