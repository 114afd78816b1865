"""The project file, rccheck.yaml."""
