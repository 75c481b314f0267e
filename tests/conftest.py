"""The LibreOffice fixtures (see tests/hosts/libreoffice.py), the markers, and the rule that CI skips nothing."""

import os
import sys

import pytest

# A test takes its markers from the fixtures that it uses, directly or through others.
HOST_FIXTURES = ("wine", "libreoffice")
SLOW_FIXTURES = {*HOST_FIXTURES, "com", "repository", "built"}
SLOW_FILE = "test_properties.py"  # each test there tries many random columns
MUTATED = ("xlconfine.checks", "xlconfine.building", "xlconfine.inputs.loads")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    sampled = set()
    for item in items:
        fixtures = set(getattr(item, "fixturenames", ()))
        for name in fixtures.intersection(HOST_FIXTURES):
            item.add_marker(name)
        test = item.nodeid.partition("[")[0]
        is_slow = fixtures & SLOW_FIXTURES or item.path.name == SLOW_FILE or item.get_closest_marker("slow")
        if test not in sampled and not is_slow:
            item.add_marker("quick")  # of a test with many cases, the first alone
            sampled.add(test)
    if os.environ.get("PYTEST_XDIST_WORKER"):  # the longest files first, so that the workers finish together
        hosted = {item.path: name for name in reversed(HOST_FIXTURES) for item in items if name in item.keywords}
        items.sort(key=lambda item: (*HOST_FIXTURES, None).index(hosted.get(item.path)))


def pytest_runtest_setup():
    """Under mutmut each test starts with empty caches: a kept result would hide a mutant from it."""
    if "MUTANT_UNDER_TEST" not in os.environ:
        return
    from xlconfine.building.cache import clear_caches

    clear_caches()
    for module in [module for name, module in sys.modules.items() if name.startswith(MUTATED)]:
        for value in vars(module).values():
            if hasattr(value, "cache_info"):
                value.cache_clear()


@pytest.fixture(scope="session")
def libreoffice():
    """The harness class, for a test that needs a profile of its own."""
    from tests.hosts.libreoffice import SOFFICE, LibreOffice

    if SOFFICE is None:
        pytest.skip("LibreOffice is not installed")
    return LibreOffice


@pytest.fixture(scope="session")
def calc(libreoffice, tmp_path_factory):
    with libreoffice.start(tmp_path_factory.mktemp("with add-in é"), addin=True) as office:
        yield office


@pytest.fixture(scope="session")
def calc_without_addin(libreoffice, tmp_path_factory):
    with libreoffice.start(tmp_path_factory.mktemp("without add-in")) as office:
        yield office


def fail_if_skipped_in_ci(report):
    if os.environ.get("CI") and report.skipped and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"No test may be skipped when CI is set. {report.longrepr[-1]}"
    return report


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport():
    return fail_if_skipped_in_ci((yield))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report():
    return fail_if_skipped_in_ci((yield))
