//! `factor`, `congruence` and `undecimate`.

use serde_json::{Value, json};

use super::program::{BAD_INPUT, NEGATIVE, SUCCESS, json, json_lines, text};

#[test]
fn factor_prints_a_line_for_each_polynomial() {
    let lines = json_lines("factor -", "-3*x^2 - 6*x*y - 3*y^2\nx/2 + 1/2\n", SUCCESS);
    let found: Vec<Value> = lines.iter().map(|line| json!([line["content"], line["factors"]])).collect();
    assert_eq!(found, [json!(["-3", [["x + y", 2]]]), json!(["1/2", [["x + 1", 1]]])]);
}

#[test]
fn congruence_gives_a_class_or_a_reason() {
    let found = json("congruence -11 -19 281", "", SUCCESS);
    assert_eq!([&found["x"], &found["modulus"]], ["155", "281"]);
    let none = json("congruence 6 5 9", "", NEGATIVE);
    assert_eq!([none.get("x"), none.get("modulus")], [Some(&Value::Null); 2]);
    assert!(none["reason"].is_string());
    text("congruence 1 1 0", "", BAD_INPUT);
    text("congruence one 1 5", "", BAD_INPUT);
}

#[test]
fn undecimate_gives_bases_or_a_reason() {
    assert_eq!(json("undecimate 0,2,3,7,11 5", "", SUCCESS)["bases"], json!([[0, 2, 11]]));
    let none = json("undecimate 0,1,4 3", "", NEGATIVE);
    assert_eq!(none["bases"], json!([]));
    assert!(none["reason"].is_string());
    text("undecimate 0,1,4 0", "", BAD_INPUT);
    text("undecimate taps 3", "", BAD_INPUT);
}
