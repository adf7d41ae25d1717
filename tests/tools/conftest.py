import pytest


@pytest.fixture(autouse=True)
def _tools(provider):
    """Every test here needs the provider."""
