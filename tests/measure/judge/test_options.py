import pytest

from conformance.errors import ConformanceError
from conformance.measure import JudgeOptions, Uncertainty, parse_uncertainty

LUMINANCE, COLOUR = Uncertainty("luminance", 2, True), Uncertainty("chromaticity", 0.002, False)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("2%", (LUMINANCE,)),
        ("±2,0 %", (LUMINANCE,)),
        ("Luminance = 2%", (LUMINANCE,)),
        (["5%", "chromaticity=0.002", "2%"], (LUMINANCE, COLOUR)),
        ("luminance=2%,colour=.002", (LUMINANCE, COLOUR)),
        ("2% chromaticity=0,002", (LUMINANCE, COLOUR)),
        ("4 cd/m²", (Uncertainty("luminance", 4, False),)),
        ("response=0.5 ms", (Uncertainty("response", 0.5, False),)),
        ("crosstalk=0.5%", (Uncertainty("crosstalk", 0.5, False),)),
    ],
)
def test_an_uncertainty_as_typed(typed, expected):
    assert parse_uncertainty(typed) == expected


@pytest.mark.parametrize("typed", ["", "2", "-2%", "nan%", "150%", "gamma=2%", "contrast=5 ms"])
def test_an_unclear_uncertainty_is_refused(typed):
    with pytest.raises(ConformanceError, match="uncertainty"):
        parse_uncertainty(typed)


@pytest.mark.parametrize("number", [-1, 1.5, "2", True])
def test_the_acceptance_number_is_a_count(number):
    with pytest.raises(ConformanceError, match="acceptance number"):
        JudgeOptions(acceptance_number=number)
