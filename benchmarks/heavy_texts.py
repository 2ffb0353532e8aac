"""Costly inputs that the explorers' text boxes accept, by explorer and control."""

_MATRIX = "; ".join(", ".join(str(91 * (i + 2) * (j + 3) % 97 - 40) for j in range(6)) for i in range(6))
_COLUMN = "\n".join(f"{i * i % 9973 / 100}" for i in range(10_000))

HEAVY_TEXTS: dict[tuple[str, str], list[str]] = {
    ("calculator", "expression"): ["h1^14", "s[4,2,1]^2", "(h1+h2)^7", "(1+e1)^14", "h2[h7]", "p14 = e14"],
    ("recursion_rule", "parts"): ["a,b,c,d,e"],
    ("both_expansions", "parts"): ["a,b,c,d,e", "16,8,4,2,1"],
    ("double_weights", "parts"): ["a,b,c,d"],
    ("chosen_weights", "parts"): ["a,b,c,d,e"],
    ("chosen_weights", "weights"): ["1/2, 1/3, 1/5, 1/7, 1/11"],
    ("every_sample", "population"): ["1 2 3 6 11 20 37", "1 2 3 6 11 20 37 68"],
    ("pasted_data", "data"): [_COLUMN],
    ("from_coefficients", "coefficients"): ["7, -2, 3, -5, 11, 13"],
    ("from_coefficients", "function"): ["m[5,4,3,2]", "h14,"],
    ("all_immanants", "matrix"): [_MATRIX],
    ("complementary_minors", "matrix"): [_MATRIX],
    ("immanant_in_minors", "matrix"): [_MATRIX],
    ("word_peaks", "word"): ["122122112212", "1221221122121122"],
    ("ribbon_product", "first"): ["2,1,2", "2,2,2"],
    ("ribbon_product", "second"): ["2,2", "1,2,2"],
    ("partial_sums", "coefficients"): ["1, 3, -2, 5, 1/3, 7, 2"],
    ("partial_sums", "exponent"): ["-7/3"],
    ("power_by_partitions", "exponent"): ["-7/3"],
}
