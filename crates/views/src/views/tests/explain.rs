use crate::{
    testing::form,
    views::explain::{self, Math, steps},
};
use esa_testing::assert_near;
use esa_text::{Text, english};

/// What a reader gets who works a line out by hand. `None` for the sum of integrals.
fn worked_out(math: &Math) -> Option<f64> {
    let parts: Vec<Option<f64>> = math.children.iter().map(worked_out).collect();
    match (math.tag, &math.text, &parts[..]) {
        ("mn", Text::Number { value, .. }, _) => Some(*value),
        ("mfrac", _, &[above, below]) => Some(above? / below?),
        ("msup", _, &[base, exponent]) => Some(base?.powf(exponent?)),
        ("msqrt", _, &[inside]) => Some(inside?.sqrt()),
        ("mrow", _, &[left, None, right]) => match &math.children[1].text {
            sign if *sign == "+".into() => Some(left? + right?),
            sign if *sign == "−".into() => Some(left? - right?),
            _ => Some(left? * right?),
        },
        _ => None,
    }
}

#[test]
fn each_line_of_the_worked_example_gives_its_result() {
    for (link, results) in [
        ("", &[0.7787, 0.8991, 0.8660, 1.177, 0.05615, 1.233, 0.115][..]),
        ("utilization=0.55&unit=length", &[]),
        ("capacity=90000&shape=0.2&block=1&open=7&unit=seconds", &[]),
    ] {
        let mut results = results.iter();
        for equation in steps(&form(link).warehouse_inputs().unwrap())
            .iter()
            .flat_map(|step| &step.equations)
            .filter(|equation| !equation.in_numbers.is_empty())
        {
            let sides: Vec<f64> = equation.in_numbers.iter().filter_map(worked_out).collect();
            assert_eq!(sides.len(), 2);
            assert_near(sides[0], sides[1], 0.001 * sides[1].abs().max(1.0));
            results.next().into_iter().for_each(|&result| assert_near(sides[1], result, 0.0005));
        }
    }
}

#[test]
fn a_rack_in_which_an_esa_gains_nothing_is_said_to() {
    let sentence = |link: &str| english(&explain::answer(&form(link).warehouse_inputs().unwrap()).sentence);
    assert!(sentence("utilization=0.99").contains("why an ESA gains nothing in this rack, which has only 15 open"));
    assert!(sentence("utilization=0.99&open=1").contains("% more"));
}
