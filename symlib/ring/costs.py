"""What work in the ring costs, and how many terms it may make. `base.costs` explains the unit."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from itertools import pairwise
from math import isqrt

from ..base.arguments import Parts
from ..base.costs import (
    SYMBOLIC_TERM,
    choice_bound,
    determinant,
    long_product,
    long_quotient,
    product_bound,
)
from ..base.scalars import Coefficient, bit_size, exact, is_symbolic
from ..shapes.bounds import all_partitions, partition_bound, subshape_bound
from ..shapes.strips import Terms

# Bounds on the number of terms that a change of basis makes of one index.


def every_index(index: Parts) -> int:
    """Any partition of the same weight may occur."""
    return all_partitions(sum(index))


def no_longer(index: Parts) -> int:
    """Only partitions with no more parts occur."""
    return partition_bound(sum(index), len(index), sum(index))


def no_wider(index: Parts) -> int:
    """Only partitions with no larger first part occur."""
    return partition_bound(sum(index), sum(index), index[0])


def orderings(index: Parts) -> int:
    """There is at most a term for each permutation of the parts, and none is longer."""
    return min(no_longer(index), product_bound(range(1, len(index) + 1)))


def columns(index: Parts) -> int:
    """The monomials of e[index], or the smaller products on the way to them if those are more."""
    if len(index) == 1:
        return 1
    return max(partition_bound(sum(index), sum(index), len(index)), subshape_bound(index))


def rim_hooks(index: Parts) -> int:
    """A rim hook of k boxes can be added in k ways, and in one more for each hook before it."""
    return product_bound(k + i for i, k in enumerate(index))


def special_rim_hooks(index: Parts) -> int:
    """As `rim_hooks`, in several orders; and none is wider."""
    return min(no_wider(index), len(index) * rim_hooks(index))


def splittings(index: Parts) -> int:
    """Each part is replaced by a partition of itself."""
    return min(no_wider(index), product_bound(map(all_partitions, index)))


# Steps.

NEGLIGIBLE = 10_000
"""A route that costs less than this is not worth improving on."""


def conversion(size: int, terms: int, bits: int = 0) -> int:
    """Turning so many terms into `size` terms. Each result is reached about √size times on the way.

    Indices share most of their work, so it only doubles with 625 of them. Adding coefficients is part of
    a step until they have some thousands of bits.
    """
    return size * isqrt(size) * (1 + isqrt(terms) // 25) * (1 + bits // 3000)


def long_indices(size: int, parts: int, length: int) -> int:
    """`conversion` allows for indices of 40 parts. Longer ones are copied once for each part of the source.

    Ten entries are copied in a step, but the first making of one costs as much as five copies.
    """
    return size * max(0, length - 40) * (5 + parts) // 10


def dense_conversion(n: int) -> int:
    """The most that one step of a change of basis costs in weight n."""
    return conversion(all_partitions(n), all_partitions(n))


def one_by_one(terms: Collection[Parts]) -> int:
    """Expansions in power sums that share nothing: two steps for each term, and more if the index is long."""
    return sum(orderings(index) * (2 + len(index) // 12) for index in terms)


def every_order(terms: Collection[Parts]) -> int:
    """For a long index, each set of its parts is a stage with its own combination of long shapes."""
    long = [index for index in terms if sum(index) > 60]
    return sum(_subsets(index) * special_rim_hooks(index) * (1 + sum(index) // 40) // 4 for index in long)


def _subsets(index: Parts) -> int:
    """The different sets of parts that an index holds."""
    return product_bound(times + 1 for times in Counter(index).values())


def simplifying(size: int, factor: object) -> int:
    """SymPy simplifies each coefficient of a result that has a symbolic factor."""
    return 0 if factor == 1 else SYMBOLIC_TERM * size


def coefficient_bits(terms: Terms) -> int:
    """The length of the longest integer coefficient."""
    return int(max(map(abs, terms.values()))).bit_length()


def pairs(left: Collection[object], right: Collection[object]) -> int:
    """Looking at each term of one factor with each of the other."""
    return len(left) * len(right)


def coefficient_products(left: Terms, right: Terms, scale: int) -> int:
    """Multiplying each coefficient by each, and reducing the results if they have a long denominator."""
    bits = coefficient_bits(left) + coefficient_bits(right)
    each = 1 + bits // 3000 + long_product(bits)
    return pairs(left, right) * each + (len(left) + len(right)) * long_quotient(scale.bit_length())


def symbolic_products(left: Collection[object], right: Collection[object]) -> int:
    """Each product of symbolic coefficients is a SymPy term, if the work is not all in integers."""
    return SYMBOLIC_TERM * max(pairs(left, right) - 1, 0)


def _weights(left: Collection[Parts], right: Collection[Parts]) -> range:
    """The weights that a product may have."""
    lightest, heaviest = (end(map(sum, left)) + end(map(sum, right)) for end in (min, max))
    return range(lightest, heaviest + 1)


def joining(left: Collection[Parts], right: Collection[Parts]) -> int:
    """Joining each index to each, at a step for 12 parts; then 8 steps to sort and keep each distinct result."""
    weights, length = _weights(left, right), max(map(len, left)) + max(map(len, right))
    distinct = min(pairs(left, right), all_partitions(weights[-1]) * (weights.stop - weights.start))
    return (pairs(left, right) + 8 * distinct) * (1 + length // 12)


def matchings(short: Parts, long: Parts) -> int:
    """A product of augmented monomials. Each part of the shorter meets one kind of part of the longer, or none."""
    kinds = len(set(long)) + 1
    states = min(
        product_bound(choice_bound(times, kinds) for times in Counter(short).values()),
        all_partitions(sum(short) + sum(long)) ** 2,
    )
    return matching_round(states, short, long) * len(short)


def estimating(left: Collection[Parts], right: Collection[Parts]) -> int:
    """Making an estimate for each pair of terms, priced so that it is over within a second."""
    return 100 * pairs(left, right)


def matching_round(states: int, short: Parts, long: Parts) -> int:
    """One part meets each kind of part in each state: two steps, and one more for every 8 parts to copy."""
    return states * (len(set(long)) + 1) * (2 + len(short + long) // 8)


def symbolic_power(coefficients: Iterable[Coefficient], exponent: int) -> int:
    """SymPy multiplies out a power of the symbolic summands, and then cancels, term against term."""
    halves = [half for c in coefficients if is_symbolic(c) for half in c.as_numer_denom()]
    summands = 1 + sum(len(half.as_ordered_terms()) - 1 for half in halves)
    size = choice_bound(exponent, summands)
    return (size - 1) * (SYMBOLIC_TERM + size)


def scalar_power(c: Coefficient, exponent: int) -> int:
    """A power of a scalar. A symbolic one is a dense polynomial to SymPy, and may have numbers in it too."""
    if not is_symbolic(c):
        return long_product(bit_size(c) * exponent)
    bits = sum(bit_size(exact(x)) for x in c.atoms() if x.is_Rational)
    return long_product(bits * exponent) + symbolic_power([c], exponent)


def power(terms: Collection[Parts], bits: int, exponent: int, *, joined: bool) -> int:
    """A power, one factor at a time. If indices are simply `joined`, a term of it is a choice of terms."""
    heaviest, length = exponent * max(map(sum, terms)), exponent * max(map(len, terms))
    shapes = partition_bound(heaviest, length, heaviest) * (1 + heaviest - exponent * min(map(sum, terms)))
    if not joined:
        return conversion(shapes, shapes) + shapes * len(terms) * long_product(bits * exponent)
    each = max(5, length // 10) + len(terms) * long_product(bits * exponent)
    return min(shapes, choice_bound(exponent, len(terms))) * exponent * each


def monomial_power(terms: Collection[Parts], bits: int, exponent: int) -> int:
    """A power in monomials, which also has at most a term for each way to choose terms and order their parts."""
    length = exponent * max(map(len, terms))
    size = choice_bound(exponent, len(terms)) * product_bound(range(1, length + 1))
    few_parts = conversion(size, size) + size * len(terms) * long_product(bits * exponent)
    return min(few_parts, power(terms, bits, exponent, joined=False))


def later_product(terms: Collection[Parts], size: int, weight: int, *, joined: bool) -> int:
    """Multiplying some terms by a function that is not yet converted, and has at most `size` terms.

    Unless indices are `joined`, each of the known factor's boxes has about √(2 weight) places to go.
    """
    boxes = max(map(sum, terms), default=0)
    places = 1 if joined else product_bound(2 + isqrt(2 * weight) + i for i in range(boxes))
    return 10 * len(terms) * size * min(places, all_partitions(boxes + weight))


def lowering(index: Parts, ways: int) -> int:
    """Ways to lower the parts of an index. No forecast is possible, so each is priced to stop within a second.

    A way is sorted, and counted by a quotient of factorials, which tells when there are thousands of parts.
    """
    return ways * (100 + 4 * len(index) + len(index) ** 2 // 400)


def cancelling(index: Parts) -> int:
    """Looking for one part and copying the others, priced like `lowering`."""
    return 30 + len(index)


def rim_hooks_removed(shape: Parts) -> int:
    """Each row may start a rim hook, and each result copies the rows. It is priced like `lowering`."""
    return (1 + len(shape)) * cancelling(shape)


def _plethysm_stages(index: Parts, inner: Collection[Parts]) -> list[int]:
    """Bounds on the terms after each part of an outer index, in which equal parts choose inner terms in no order."""
    lightest, heaviest = min(map(sum, inner), default=0), max(map(sum, inner), default=0)
    sizes, weight = [1], 0
    for k, times in reversed(Counter(index).items()):
        before = sizes[-1]
        for chosen in range(1, times + 1):
            weight += k
            every = all_partitions(weight * heaviest) * (1 + weight * (heaviest - lightest))
            sizes.append(min(before * choice_bound(chosen, len(inner)), every))
    return sizes


def plethysm_size(outer: Iterable[Parts], inner: Collection[Parts]) -> int:
    """A bound on the terms of a plethysm in power sums."""
    return sum(_plethysm_stages(index, inner)[-1] for index in outer)


def later_plethysm(outer: int, inner: int, weight: int) -> int:
    """A plethysm of functions that are not yet converted, and have at most so many terms. It may be dense."""
    return outer * inner if inner == 1 else dense_conversion(weight)


def centralisers(indices: Iterable[Parts]) -> int:
    """The number z of each cycle type. Only a long index has factorials that cost anything."""
    return sum(1 + long_product(len(index) * (len(index) + sum(index[:1])).bit_length()) for index in indices)


def plethysm(outer: Terms, inner: Terms) -> int:
    """Each outer part multiplies the product so far by the inner function: 20 steps, and then as in `joining`."""
    factors = max(map(len, outer), default=0)
    if (overhead := 20 * sum(map(len, outer))) > 10**7:  # too many even to estimate
        return overhead
    bits, length = max(map(bit_size, inner.values()), default=0), max(map(len, inner), default=0)
    each = 1 + factors * length // 24 + long_product(bits * factors)
    stages = (pairwise(_plethysm_stages(index, inner)) for index in outer)
    products = sum(before * len(inner) + 4 * after for stage in stages for before, after in stage)
    return overhead + products * each + symbolic_power(inner.values(), factors)


def transition_table(n: int) -> int:
    """A change of basis for each row. They share their cached moves, and cost up to 40 steps an entry."""
    return 40 * all_partitions(n) ** 2


# Evaluating at `count` values of so many bits each.


def products_of_generators(terms: Collection[Parts], bits: int) -> int:
    """Multiplying the values of the parts of each index. Each partial product is a pass over a long number."""
    return sum(
        len(index) * (1 + sum(index) * bits // 3000) + 2 * long_product(sum(index) * bits) for index in terms
    )


def power_sums(terms: Collection[Parts], count: int, bits: int) -> int:
    """A power of each value for each part that occurs. Five short ones are a step."""
    parts = {k for index in terms for k in index}
    return sum(count * (1 + 5 * long_product(k * bits)) // 5 for k in parts) + products_of_generators(
        terms, bits
    )


def series(order: int, count: int, bits: int) -> int:
    """The e's or the h's up to an order: a pass over them for each value. Long ones are priced for their memory."""
    digits = (order * bits + min(order, count) * (order + count).bit_length()) // 30
    return order * (count * (1 + digits * (1 + bits // 30) // 100) // 5 + 1 + digits // 10)


def giambelli(shapes: Iterable[Parts], bits: int) -> int:
    """A determinant of hooks for each shape. A hook is a sum of a product for each row, and elimination divides."""
    steps = 0
    for shape in shapes:
        order, length = sum(part > i for i, part in enumerate(shape)), sum(shape) * (bits + 1)
        steps += order**2 * len(shape) * (1 + long_product(length))
        steps += determinant(order) // 10 + (order - 1) * order**2 * long_quotient(length) // 20
    return steps


def monomials(terms: Iterable[Parts], count: int, bits: int) -> int:
    """Each value meets each kind of part in each set of parts that may be left. Two short products are a step."""
    steps = 0
    for index in terms:
        each = 2 + len(index) // 10 + sum(index) * bits // 3000 + long_product(sum(index) * bits)
        steps += _subsets(index) * len(set(index)) * count * each // 2
    return steps


def unscaling(terms: Collection[Parts], bits: int, scale_bits: int) -> int:
    """A power of the scale for each weight, and its product with a value."""
    weights = set(map(sum, terms))
    return 2 * len(weights) * long_product(max(weights, default=0) * max(bits, scale_bits))


def reducing(total: Coefficient, scale: int, weight: int) -> int:
    """Putting the value in lowest terms. The shorter of its numerator and denominator sets the time."""
    return long_quotient(min(bit_size(total), bit_size(scale) * weight))


def symbolic_value(size: int, terms: Collection[Parts], summands: int) -> int:
    """Multiplying out `size` terms. After each factor they collect to the monomials in the values' summands."""
    collected = sum(len(index) * choice_bound(sum(index), summands) for index in terms)
    return SYMBOLIC_TERM * min(size, collected)


def naming(variables: int) -> int:
    """SymPy symbols are slow to make and to keep, and a polynomial in them is slower."""
    return 1000 * variables


def writing_out(monomials: int, variables: int) -> int:
    """A SymPy product for each monomial, found by a search with 10 steps for each variable."""
    return monomials * (10 * variables + SYMBOLIC_TERM // 3)
