from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Hypothesis also draws on the constants of whichever of our modules are imported, and has no setting against it.
# The examples would then change with the order of the tests, and with every edit.
providers._get_local_constants = providers.Constants
