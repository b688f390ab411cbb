"""The trials that set and test the uncertainties. They use CoolProp, draw nothing, and never reach the browser."""
