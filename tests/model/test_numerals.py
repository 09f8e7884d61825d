import pytest
from hypothesis import given
from hypothesis import strategies as st

from conformance.model.numerals import decimal_mark, plain_digits


@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from([",.", ".,", " ,", "'."]))
def test_a_number_comes_back_in_any_convention(number, marks):
    text = f"{number:,f}".translate(str.maketrans(",.", marks))
    assert plain_digits(text, decimal_mark(text, ".,")) == f"{number:f}"


@pytest.mark.parametrize(("marks", "digits"), [(".,", "1250"), (",.", "1.250")])
def test_the_caller_s_policy_settles_a_number_that_can_be_either(marks, digits):
    assert plain_digits("1,250", decimal_mark("1,250", marks)) == digits
