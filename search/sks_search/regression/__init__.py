"""Regression checks of rule variants: baselines, and sweeps over many rules."""
