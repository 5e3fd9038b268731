//! The worked examples of `data/trees.json`.

mod support;

use serde_json::Value;

fn check(tag: &str) {
    let cases: Vec<Value> = serde_json::from_str(include_str!("data/trees.json")).unwrap();
    let cases: Vec<_> = cases.iter().filter(|case| case["tag"] == tag).collect();
    assert!(!cases.is_empty());
    for case in cases {
        let name = &case["name"];
        let flags: Vec<_> = case["flags"].as_array().unwrap().iter().map(|flag| flag.as_str().unwrap()).collect();
        let got = support::summary(case["program"].as_str().unwrap(), case["query"].as_str().unwrap(), &flags);
        for (field, wanted) in case["expect"].as_object().unwrap() {
            match (field.as_str(), wanted) {
                ("counts", Value::Object(counts)) => counts
                    .iter()
                    .for_each(|(status, count)| assert_eq!(&got["counts"][status], count, "{name}: {status}")),
                ("warnings", Value::Array(codes)) => {
                    codes.iter().for_each(|code| {
                        assert!(support::warning_codes(&got).contains(&code.as_str().unwrap()), "{name}: {code}")
                    });
                }
                ("error", Value::String(part)) => assert!(got["error"].as_str().unwrap().contains(part), "{name}"),
                _ => assert_eq!(&got[field], wanted, "{name}: {field}"),
            }
        }
    }
}

#[test]
fn core() {
    check("core");
}

#[test]
fn language() {
    check("language");
}

#[test]
fn rules() {
    check("rules");
}
