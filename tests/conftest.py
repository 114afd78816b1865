import os

from hypothesis import HealthCheck, Phase, settings

# A fault of the product's own must fail a test, not turn into a message.
os.environ["RCCHECK_DEBUG"] = "1"

settings.register_profile(
    "quick",
    derandomize=True,
    max_examples=25,
    deadline=None,
    database=None,
    # Each example is a whole run, so shrinking one takes minutes.
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.register_profile(
    "long", settings.get_profile("quick"), derandomize=False, phases=list(Phase), max_examples=3000
)
settings.register_profile("brief", settings.get_profile("quick"), max_examples=3)
settings.load_profile("quick")
